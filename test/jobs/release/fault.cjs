// Preloaded into a release. From the moment that it takes its lock, it counts each file that is written, moved or
// removed and each process that is started. At number FAULT_AT it does what FAULT says, and then lets all else pass.
const fs = require('node:fs');
const processes = require('node:child_process');

const { FAULT, FAULT_AT } = process.env;
// Hooks and commands must not inherit the fault.
delete process.env.NODE_OPTIONS;
let count = 0;

function isFaulty(target) {
  if (count === 0 && !String(target).endsWith('release.lock')) return false;
  // The package's own cache of compiled code is no part of a release.
  if (String(target).includes('.cache')) return false;
  count += 1;
  if (count !== Number(FAULT_AT)) return false;
  fs.writeSync(2, `fault at ${target}\n`);
  if (FAULT !== 'failure') process.kill(process.pid, FAULT);
  return FAULT === 'failure';
}

for (const name of ['writeFileSync', 'renameSync', 'rmSync']) {
  const real = fs[name];
  fs[name] = (path, ...rest) => {
    if (!isFaulty(path)) return real(path, ...rest);
    throw Object.assign(new Error('ENOSPC: no space left on device'), { code: 'ENOSPC', syscall: 'write' });
  };
}

for (const name of ['spawn', 'spawnSync']) {
  const real = processes[name];
  processes[name] = (program, args, options) => {
    if (!Array.isArray(args)) return real(isFaulty(program) ? 'exit 1' : program, args);
    return real(program, isFaulty([program, ...args].join(' ')) ? ['--no-such-flag'] : args, options);
  };
}
