import { counted, printable, shortHash } from '../text/printable.js';
import type { ExplainedCandidate, WorkflowExplanation } from './explanation.js';
import type { Mode, Strategy } from './rules.js';

const SHOWN = 10;

const ORIGINS: Record<Strategy, (candidate: ExplainedCandidate) => string> = {
  fallback: ({ base }) => `${base}, as nothing else gives a version`,
  'next-version': ({ origin, base }) => `${origin} ${base}`,
  tag: ({ origin }) => `tag ${origin}`,
  'merge-message': ({ origin }) => `the merge of ${origin}`,
  'release-branch': ({ origin }) => `open release branch ${origin}`,
  'branch-name': ({ origin }) => `the name of ${origin}`,
  mainline: ({ origin, base }) =>
    `mainline from ${origin}${origin.includes(base) ? '' : `, release by release to ${base}`}`,
};

const VERDICTS: Record<WorkflowExplanation['verdict'], string> = {
  tagged: 'the tag on this commit',
  only: 'the only candidate',
  highest: 'the highest candidate',
  tie: 'the highest candidate; among equals, the commit to count from decides',
};

const COUNTS: Record<Mode, string> = {
  manual: 'as build metadata',
  delivery: 'in the pre-release number',
  mainline: 'in the pre-release number, if there is one',
  deployment: 'not shown, as every commit is a release',
};

/** The explanation for a reader. `workflow` names where the rules come from. */
export function renderExplanation(explanation: WorkflowExplanation, workflow: string): string {
  const { version, branch, rule, mode, candidates, verdict, tag, shipped, reasons, source, distance } = explanation;
  const width = Math.max(0, ...candidates.slice(0, SHOWN).map((candidate) => candidate.version.length));
  const row = (heading: string, text: string): string => `  ${heading.padEnd(6)} ${text}`;
  const cut = <Item>(items: readonly Item[], show: (item: Item) => string, noun: string): string[] => [
    ...items.slice(0, SHOWN).map(show),
    ...(items.length > SHOWN ? [row('', `and ${counted(items.length - SHOWN, noun)}`)] : []),
  ];
  const start = source ? `since ${shortHash(source)}` : 'in all';
  const rows = [
    `${version}  on ${branch}, by the "${rule}" rule of ${workflow}`,
    ...cut(
      candidates,
      (candidate) => row(candidate.won ? 'won' : 'lost', `${candidate.version.padEnd(width)}  ${describe(candidate)}`),
      'more candidate',
    ),
    row('why', verdict === 'tagged' ? `${VERDICTS.tagged}, ${tag}` : VERDICTS[verdict]),
    ...(explanation.releases === null ? [] : [row('then', countedOn(explanation))]),
    ...cut(reasons, ({ bump, commit, subject }) => row(bump, `${shortHash(commit)}  ${subject}`), 'more commit'),
    ...(verdict !== 'tagged' && tag
      ? [row('raised', `to the version of ${tag}, as no version falls below a tag`)]
      : []),
    ...(shipped ? [row('raised', `to the next free patch, as ${shipped} has shipped`)] : []),
    ...(explanation.chosen ? [row('but', explanation.chosen)] : []),
    ...(verdict === 'tagged' ? [] : [row('count', `${counted(distance, 'commit')} ${start}, ${COUNTS[mode]}`)]),
  ];
  return printable(rows.join('\n'));
}

/** The same in one line. */
export function summarize(explanation: WorkflowExplanation, workflow: string): string {
  const {
    rule,
    candidates: [winner],
    tag,
    releases,
  } = explanation;
  const why = winner?.won ? (releases === null ? describe(winner) : countedOn(explanation)) : `tag ${tag}`;
  return `${why}, by the "${rule}" rule of ${workflow}`;
}

function countedOn({ candidates: [winner], releases }: WorkflowExplanation): string {
  return `mainline counts ${counted(releases ?? 0, 'release')} on from ${winner?.base}`;
}

function describe(candidate: ExplainedCandidate): string {
  const { strategy, commit, increment, raised, inheritedFrom } = candidate;
  const place = commit ? ` (${shortHash(commit)})` : '';
  const bump = increment === 'none' ? '' : ` + ${increment}`;
  return `${ORIGINS[strategy](candidate)}${place}${bump}${raised ? ', raised to what a tag, a release branch or a commit calls for' : ''}${inheritedFrom ? `, inheriting from ${inheritedFrom}` : ''}`;
}
