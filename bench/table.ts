import type { Figures, Measurement } from './measure.js';

export interface Row {
  readonly job: string;
  readonly ours: string;
  readonly rival: string;
  readonly ratio: string;
  /** Undefined where the figure is only for comparison. */
  readonly target?: { readonly text: string; readonly met: boolean };
  /** The executable's figures and ratio, and then the earlier build's. */
  readonly executable?: string;
  readonly before?: string;
}

const MOST_SLOWDOWN = 1.1;

export const TABLE_HEAD = `| job | tagwright | beside | ratio | target | executable | before |\n${'|---'.repeat(7)}|`;

export function tableLine({ job, ours, rival, ratio, target, executable = '', before = '' }: Row): string {
  const verdict = target ? verdictOn(target.text, target.met) : '';
  return `| ${[job, ours, rival, ratio, verdict, executable, before].join(' | ')} |`;
}

/** How many times as fast as a peer. */
export function faster(job: string, ours: Measurement, rival: Measurement, atLeast?: number): Row {
  const met = rival.seconds / ours.seconds >= (atLeast ?? 0);
  const target = atLeast ? { text: atLeast === 1 ? 'faster' : `${atLeast}×`, met } : undefined;
  return { ...compare(job, ours, rival, (own, other) => `${(other / own).toFixed(1)}× as fast`), target };
}

/** The same for the executable, in a row of its own, as it has its own target. */
export function executableFaster(job: string, { executable }: Measurement, rival: Measurement, atLeast: number): Row[] {
  return executable ? [faster(`${job}, executable`, { name: 'executable', ...executable }, rival, atLeast)] : [];
}

/** How many times as long as a baseline. */
export function within(job: string, ours: Measurement, baseline: Measurement, atMost: number): Row {
  const target = { text: `within ${atMost}×`, met: ours.seconds / baseline.seconds <= atMost };
  return { ...beside(job, ours, baseline), target };
}

export function beside(job: string, ours: Measurement, rival: Measurement): Row {
  return compare(job, ours, rival, (own, other) => `${(own / other).toFixed(2)}× as long`);
}

/** How much longer than a baseline. */
export function added(job: string, ours: Measurement, baseline: Measurement): Row {
  return compare(job, ours, baseline, (own, other) => `${duration(own - other)} more`);
}

function compare(
  job: string,
  ours: Measurement,
  rival: Measurement,
  ratioOf: (own: number, other: number) => string,
): Row {
  const { executable, before } = ours;
  return {
    job,
    ours: figures(ours),
    rival: `${rival.name}: ${figures(rival)}`,
    ratio: ratioOf(ours.seconds, rival.seconds),
    executable:
      executable && `${figures(executable)}; ${ratioOf(executable.seconds, (rival.executable ?? rival).seconds)}`,
    before: before && `${figures(before)}; ${change(ours.seconds / before.seconds)}`,
  };
}

function change(ratio: number): string {
  return verdictOn(`now ${ratio.toFixed(2)}× as long`, ratio <= MOST_SLOWDOWN);
}

function verdictOn(text: string, met: boolean): string {
  return `${text}: ${met ? 'met' : '**missed**'}`;
}

function figures({ seconds, megabytes }: Figures): string {
  return megabytes === undefined ? duration(seconds) : `${duration(seconds)}, ${Math.round(megabytes)} MB`;
}

function duration(seconds: number): string {
  return seconds < 1 ? `${Math.round(seconds * 1000)} ms` : `${seconds.toFixed(2)} s`;
}
