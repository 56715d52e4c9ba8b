import processes, { type SpawnSyncOptions } from 'node:child_process';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { constants, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

// On Linux, Node starts a program by forking itself, which costs a worker twice as much as the Git command that follows.
// So each `spawnSync` of git in a worker is handed to one small shell. The built command starts its Git in the usual way.

/** Node's own. */
export const { spawnSync } = processes;
// These stay Node's own too, while a test puts faults into the module.
const { existsSync, mkdtempSync, openSync, readFileSync, readSync, unlinkSync, writeFileSync } = fs;

const UNDERSTOOD = new Set(['cwd', 'env', 'input', 'encoding', 'maxBuffer', 'windowsHide']);
const VARIABLE = /^[A-Za-z_]\w*$/;
/** A shell reports a signal as 128 and its number. Git itself ends with 128 and 129. */
const SIGNALS = new Map(
  Object.entries(constants.signals)
    .filter(([, number]) => number > 1)
    .map(([name, number]) => [128 + number, name]),
);

const quote = (text: string) => `'${text.replaceAll("'", "'\\''")}'`;

/** The shell ends with this process. Its pipes are named ones, as only those can be read without the event loop. */
function startShell() {
  const folder = mkdtempSync(join(tmpdir(), 'tagwright-shell-'));
  spawnSync('mkfifo', ['lines', 'statuses'], { cwd: folder });
  processes
    .spawn('/bin/sh', ['-c', 'exec /bin/sh <lines >statuses'], { cwd: folder, env: {}, stdio: 'ignore' })
    .unref();
  const [lines, statuses] = [openSync(join(folder, 'lines'), 'w'), openSync(join(folder, 'statuses'), 'r')];
  const run = (line: string) => {
    writeFileSync(lines, `(${line}); echo $?\n`);
    const answer = Buffer.alloc(8);
    const length = readSync(statuses, answer);
    if (length === 0) throw new Error('The shell that starts Git is gone');
    return Number(answer.toString('latin1', 0, length));
  };
  return { run, input: join(folder, 'input'), outputs: [join(folder, 'stdout'), join(folder, 'stderr')] as const };
}

type Shell = ReturnType<typeof startShell>;

/** Gives nothing for a call that a shell cannot make alike, or where Git does not start. */
function throughShell(shell: Shell, args: readonly string[], options: SpawnSyncOptions) {
  const { cwd = '', env = process.env, input = '', encoding = 'buffer', maxBuffer } = options;
  const variables = Object.entries(env).filter(([, value]) => value !== undefined);
  if (maxBuffer !== Number.POSITIVE_INFINITY || Object.keys(options).some((name) => !UNDERSTOOD.has(name))) return;
  if (variables.some(([name]) => !VARIABLE.test(name)) || args.some((arg) => arg.includes('\0'))) return;

  writeFileSync(shell.input, input);
  const ending = shell.run(
    [
      `cd -P ${quote(resolve(String(cwd)))}`,
      'unset PWD OLDPWD',
      `export ${variables.map(([name, value]) => `${name}=${quote(String(value))}`).join(' ')}`,
      'command -v git >/dev/null',
      `exec git ${args.map(quote).join(' ')} <${quote(shell.input)} >${quote(shell.outputs[0])} 2>${quote(shell.outputs[1])}`,
    ].join(' && '),
  );
  if (!existsSync(shell.outputs[0])) return;
  const [stdout, stderr] = shell.outputs.map((path) => {
    const bytes = readFileSync(path);
    // What a hook has left running must not write into the next command's output.
    unlinkSync(path);
    return encoding === 'buffer' || encoding === null ? bytes : bytes.toString(encoding);
  });
  const signal = SIGNALS.get(ending) ?? null;
  return { status: signal ? null : ending, signal, stdout, stderr };
}

if (process.platform === 'linux') {
  const shell = startShell();
  processes.spawnSync = ((program: string, args: readonly string[], options?: SpawnSyncOptions) =>
    (program === 'git' && options && throughShell(shell, args, options)) ||
    spawnSync(program, args, options)) as typeof spawnSync;
  syncBuiltinESMExports();
}
