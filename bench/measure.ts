import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import type { Commands } from './builds.js';
import { type Command, ENVIRONMENT } from './tools.js';

export interface Outcome {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export interface Contender {
  readonly name: string;
  readonly cwd: string;
  /** One of ours has a command for each build, and they all run. */
  readonly command: Command | Commands;
  readonly input?: string;
  /** What it answered, in a form that its rivals share. A baseline answers nothing, and only has to succeed. */
  readonly answer?: (outcome: Outcome) => string | undefined;
}

export interface Figures {
  /** The median, from start to exit. */
  readonly seconds: number;
  /** Of the largest process. Undefined where there is no `time` program to ask. */
  readonly megabytes?: number;
}

/** For one of ours, the figures are those on Node. */
export interface Measurement extends Figures {
  readonly name: string;
  readonly executable?: Figures;
  readonly before?: Figures;
}

interface Runner extends Contender {
  readonly command: Command;
}

const FEWEST_RUNS = 3;
const MOST_RUNS = 31;
const SECONDS_EACH = 2;
const SECONDS_FOR_FEWEST = 6;
const TIME = '/usr/bin/time';

/** Runs each once, to warm the disk cache and compare answers. Then they take turns, so that noise falls on all. */
export function race<const All extends readonly Contender[]>(
  contenders: All,
  expected?: string,
): { [Index in keyof All]: Measurement } {
  const entries = contenders.flatMap((entered) => {
    const commands = 'node' in entered.command ? entered.command : { node: entered.command };
    return Object.entries(commands).map(([build, command]) => {
      const contender = { ...entered, command, name: build === 'node' ? entered.name : `${entered.name} (${build})` };
      return { entered, build, contender, ...firstRun(contender), times: [] as number[] };
    });
  });
  requireAgreement(entries, expected);
  for (let round = 0; round < MOST_RUNS; round++) {
    // A process starts more slowly after some than after others, so every other round goes backwards.
    for (const { contender, outcome, times } of round % 2 === 0 ? entries : entries.toReversed()) {
      const spent = times.reduce((sum, time) => sum + time, 0);
      if (spent > (round < FEWEST_RUNS ? SECONDS_FOR_FEWEST : SECONDS_EACH)) continue;
      const start = performance.now();
      const { status } = run(contender.cwd, contender.command, contender.input);
      times.push((performance.now() - start) / 1000);
      if (status !== outcome.status) throw new Error(`${contender.name} did not end alike on every run.`);
    }
  }
  const measured = contenders.map((contender) => {
    const own = entries.filter(({ entered }) => entered === contender);
    const { node, ...others } = Object.fromEntries(
      own.map(({ build, times, megabytes }) => [build, { seconds: median(times), megabytes }]),
    );
    return { name: contender.name, ...node, ...others };
  });
  return measured as { [Index in keyof All]: Measurement };
}

export function run(cwd: string, [program, ...args]: Command, input?: string): Outcome {
  const options = { cwd, input, env: ENVIRONMENT, encoding: 'utf8', maxBuffer: Number.POSITIVE_INFINITY } as const;
  const { error, status, stdout, stderr } = spawnSync(program, args, options);
  if (error) throw error;
  return { status, stdout, stderr };
}

/** For a step that sets a job up. Gives its output. */
export function mustRun(cwd: string, command: Command): string {
  const { status, stdout, stderr } = run(cwd, command);
  if (status !== 0) throw new Error(`"${command.join(' ')}" failed:\n${stderr}`);
  return stdout;
}

function firstRun({ cwd, command, input }: Runner): { outcome: Outcome; megabytes?: number } {
  if (!existsSync(TIME)) return { outcome: run(cwd, command, input) };
  // GNU time counts in kibibytes, and that of macOS in bytes.
  const [flags, unit] = process.platform === 'darwin' ? [['-l'], 1] : [['-f', '%M maximum resident'], 1024];
  const outcome = run(cwd, [TIME, ...flags, ...command], input);
  const peak = /(\d+) +maximum resident/.exec(outcome.stderr)?.[1];
  return { outcome, megabytes: peak ? (Number(peak) * unit) / 1e6 : undefined };
}

function requireAgreement(entries: readonly { contender: Contender; outcome: Outcome }[], expected?: string): void {
  let agreed = expected;
  for (const { contender, outcome } of entries) {
    const answer = contender.answer?.(outcome);
    if (contender.answer ? !answer : outcome.status !== 0) {
      throw new Error(`${contender.name} gave no answer:\n${(outcome.stdout + outcome.stderr).slice(0, 2000)}`);
    }
    agreed ??= answer;
    if (answer && answer !== agreed) {
      throw new Error(`${contender.name} answered ${answer.slice(0, 200)}, in place of ${agreed?.slice(0, 200)}.`);
    }
  }
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}
