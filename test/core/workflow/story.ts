import { createHash } from 'node:crypto';
import { calculate } from '../../../src/core/workflow/calculate.js';
import type { LogEntry } from '../../../src/core/workflow/graph-builder.js';
import { GraphReader } from '../../../src/core/workflow/graph-reader.js';
import type { Compat } from '../../../src/core/workflow/rules.js';
import { effectiveSettings } from '../../../src/core/workflow/settings/effective.js';
import { compilePresentation } from '../../../src/core/workflow/settings/presentation.js';
import { compileRules } from '../../../src/core/workflow/settings/rules.js';
import { variablesOf } from '../../../src/core/workflow/variables.js';
import { settleCompat } from '../../../src/io/config/gitversion/compat.js';
import { parseSettings } from '../../../src/io/config/gitversion/read.js';

const START = Date.UTC(2024, 0, 1) / 1000;

/** The hash of a story's nth commit. */
export function hashOf(nth: number) {
  return createHash('sha1').update(String(nth)).digest('hex');
}

/**
 * Makes a history from steps that semicolons divide, starting on main with one commit, a minute apart:
 * `commit [MESSAGE]`, `edit PATH…`, `tag NAME`, `branch NAME` (and switch to it), `switch NAME`, `detach`,
 * `merge NAME [MESSAGE]` and `delete NAME`.
 */
export function tell(story: string) {
  const log: LogEntry[] = [];
  const branches = new Map<string, string>();
  const tags = new Map<string, string>();
  let branch: string | undefined = 'main';
  let head = '';
  const commit = (message: string, parents: string[], paths: string[] = []) => {
    head = hashOf(log.length + 1);
    log.push({ hash: head, parents, time: START + 60 * (log.length + 1), message, paths });
    if (branch) branches.set(branch, head);
  };
  const tipOf = (name: string) => branches.get(name) ?? fail(`no branch ${name}`);
  const steps: Record<string, (name: string, ...rest: string[]) => unknown> = {
    commit: (...words) => commit(words.join(' ') || 'Work', [head]),
    edit: (...paths) => commit('Work', [head], paths),
    tag: (name) => tags.set(name, head),
    branch: (name) => {
      branch = name;
      branches.set(name, head);
    },
    switch: (name) => {
      [branch, head] = [name, tipOf(name)];
    },
    detach: () => {
      branch = undefined;
    },
    merge: (name, ...words) => commit(words.join(' ') || `Merge branch '${name}'`, [head, tipOf(name)]),
    delete: (name) => branches.delete(name),
  };
  commit('Begin', [], ['README.md']);
  for (const step of story.split(';').filter((text) => text.trim())) {
    const [action = '', ...words] = step.trim().split(' ');
    (steps[action] ?? fail(`no step ${action}`))(...(words as [string]));
  }
  const refs = [
    ...Array.from(branches, ([name, hash]) => ({ name: `refs/heads/${name}`, hash })),
    ...Array.from(tags, ([name, hash]) => ({ name: `refs/tags/${name}`, hash })),
  ];
  return { log: log.toReversed(), refs, branch, head };
}

/** Hands a story to `reader` as Git would: newest first, and only the commits that a ref or HEAD reaches. */
export function read({ log, refs, head }: ReturnType<typeof tell>, reader = new GraphReader()) {
  const reached = new Set([head, ...refs.map(({ hash }) => hash)]);
  for (const entry of log) {
    if (!reached.has(entry.hash)) continue;
    for (const parent of entry.parents) reached.add(parent);
    const names = refs.flatMap(({ name, hash }) => (hash === entry.hash ? name : []));
    if (reader.take(entry, names)) reader.olderCheck?.(entry.time, entry.message);
  }
  const graph = reader.finish();
  return { graph, tip: graph.commits.find(({ hash }) => hash === head) ?? fail('no head') };
}

/** The engine's settings under a GitVersion.yml. */
export async function settingsOf(yaml: string, asked?: Compat, env = {}) {
  const written = await parseSettings(yaml, 'GitVersion.yml');
  const { compat } = await settleCompat([written], asked, import.meta.dirname);
  const settings = effectiveSettings([written.settings], compat, written.name);
  return { rules: compileRules(settings, compat, env), presentation: () => compilePresentation(settings, compat, env) };
}

/** The outcome and variables at the end of a story, under a GitVersion.yml. */
export async function versionOf(story: string, yaml = '', asked?: Compat, env = {}) {
  const { rules, presentation } = await settingsOf(yaml, asked, env);
  const told = tell(story);
  const { graph, tip } = read(told);
  const outcome = calculate(graph, rules, tip, told.branch);
  return { outcome, variables: variablesOf(outcome, presentation(), 0) };
}

export async function fullSemVer(story: string, yaml = '', compat?: Compat) {
  return (await versionOf(story, yaml, compat)).variables.FullSemVer;
}

function fail(problem: string): never {
  throw new Error(problem);
}
