import { isExecutable, readBytes } from './files.js';

export interface FileStep {
  readonly kind: 'file';
  readonly path: string;
  /** Undefined deletes the file. */
  readonly content: Buffer | undefined;
  readonly executable?: boolean;
  /** What to tell the user about it. Our own workings go untold. */
  readonly says?: string;
}

export interface SettingStep {
  readonly kind: 'setting';
  readonly key: string;
  /** Undefined unsets the key. */
  readonly value: string | undefined;
  readonly says?: string;
}

/** Lets husky write its scripts into `folder`/_ and point `core.hooksPath` at them. */
interface HuskyStep {
  readonly kind: 'husky';
  readonly folder: string;
  readonly says?: string;
}

export type Step = FileStep | SettingStep | HuskyStep;

/** What `init` is about to do. It holds only changes, so a second run has no steps. */
export interface Plan<Kind extends Step = Step> {
  readonly steps: readonly Kind[];
  /** What the user should know, or is left to do. */
  readonly notes: readonly string[];
  /** What was learnt from the project's history, ready to print. */
  readonly learnt?: readonly string[];
}

export function joinPlans<Kind extends Step>(plans: readonly Plan<Kind>[]): Plan<Kind> {
  return {
    steps: plans.flatMap(({ steps }) => steps),
    notes: plans.flatMap(({ notes }) => notes),
    learnt: plans.flatMap(({ learnt = [] }) => learnt),
  };
}

/** The step that gives a file this content, or none where it has it already. */
export function fileSteps(
  path: string,
  wanted: Buffer | string | undefined,
  details: Pick<FileStep, 'executable' | 'says'> = {},
): FileStep[] {
  const content = typeof wanted === 'string' ? Buffer.from(wanted) : wanted;
  const current = readBytes(path);
  const isDone = content ? current?.equals(content) && (!details.executable || isExecutable(path)) : !current;
  return isDone ? [] : [{ kind: 'file', path, content, ...details }];
}
