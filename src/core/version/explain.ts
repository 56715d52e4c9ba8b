import { colour } from '../text/colour.js';
import { counted, firstFew, printable, shortHash } from '../text/printable.js';
import { lineName } from './branch.js';
import { cautions, nearMisses, passedOverWarnings } from './cautions.js';
import type { Change, SetAside } from './changes.js';
import type { Decision, PassedOver } from './decision.js';
import { bumpingChanges } from './report.js';

const MOST_PER_KIND = 10;
const LONGEST_SUBJECT = 100;

const SET_ASIDE: Readonly<Record<SetAside['why'], string>> = {
  cancelled: 'cancel out, as reverts and what they undid',
  ignored: 'left out by the "ignore" setting',
  hidden: "left out by a pull request's labels",
  release: 'made by earlier releases',
  uncounted: 'left out, as only changesets count',
};

const PASSED_OVER: Readonly<Record<PassedOver['why'], string>> = {
  unreachable: 'not reachable',
  'not-since-base': 'not among the commits since the base',
  'other-format': 'another format',
};

/** What `--explain` prints: the base, the commits that bump and by which rule, and what was passed over. */
export function explainDecision(decision: Decision): string {
  const { base, preReleases, changes, setAside, adjustments, passedOver } = decision;
  const [pre] = preReleases;
  return [
    headline(decision),
    row('base', baseLine(base)),
    ...(pre ? [row('pre', `${shortHash(pre.commit)}  ${pre.name}, the highest pre-release since`)] : []),
    ...bumpRows(changes),
    ...quietRows(changes),
    ...Object.entries(SET_ASIDE).flatMap(([why, text]) => {
      const hashes = setAside.filter((item) => item.why === why).map(({ commit }) => shortHash(commit.hash));
      return hashes.length > 0 ? [row('aside', `${counted(hashes.length, 'commit')} ${text}: ${some(hashes)}`)] : [];
    }),
    ...correctionRows([...changes, ...setAside]),
    ...adjustments.map(({ text }) => row('rule', printable(text))),
    ...(passedOver.length > 0
      ? [`  passed over: ${some(passedOver.map(({ tag, why }) => `${printable(tag)} (${PASSED_OVER[why]})`))}`]
      : []),
    ...warningRows([...passedOverWarnings([decision]), ...cautions(decision), ...nearMisses(changes)]),
  ].join('\n');
}

/** "1.4.2 → 1.5.0  minor, on main" */
export function headline({ package: { name }, base, preReleases, next, branch }: Decision): string {
  const place = [
    branch.name === undefined ? 'on a detached HEAD' : `on ${branch.name}`,
    branch.line && `within ${lineName(branch.line)}`,
    branch.channel && `channel ${branch.channel}`,
  ];
  const versions = [(preReleases[0] ?? base)?.version.version, next && colour.bold(next.version)]
    .filter(Boolean)
    .join(' → ');
  const verdict = next ? (base ? next.bump : 'first release') : 'no release is due';
  const subject = [name && printable(name), versions].filter(Boolean).join(' ');
  return `${subject && `${subject}  `}${printable([verdict, ...place].filter(Boolean).join(', '))}`;
}

function baseLine(base: Decision['base']): string {
  if (!base) return 'no release yet';
  if (base.isHeld) return `${base.version.version}, which its manifest holds and no tag has`;
  return `${shortHash(base.commit)}  ${base.name}, the highest release that HEAD reaches`;
}

function bumpRows(changes: readonly Change[]): string[] {
  const bumping = bumpingChanges(changes);
  return (['major', 'minor', 'patch'] as const).flatMap((bump) => {
    const all = bumping.filter((change) => change.bump === bump);
    const rows = all
      .slice(0, MOST_PER_KIND)
      .map((change) => row(bump, `${commitLine(change)}  ${colour.dim(sourceOf(change))}`));
    return all.length > rows.length ? [...rows, row(bump, `and ${all.length - rows.length} more`)] : rows;
  });
}

function quietRows(changes: readonly Change[]): string[] {
  const quiet = changes.filter(({ bump }) => bump === 'none');
  const kinds = some([...new Set(quiet.map(kindOf))]);
  return quiet.length > 0 ? [row('none', `${counted(quiet.length, 'commit')} (${kinds})`)] : [];
}

function correctionRows(all: readonly (Change | SetAside)[]): string[] {
  const header = (text: string): string => printable(text.split('\n', 1)[0]?.slice(0, LONGEST_SUBJECT) ?? '');
  return all.flatMap(({ commit: { hash, message, uncorrected } }) =>
    uncorrected === undefined
      ? []
      : row('rule', `"corrections" reads ${shortHash(hash)} "${header(uncorrected)}" as "${header(message)}"`),
  );
}

function warningRows(warnings: readonly string[]): string[] {
  const more = warnings.length - MOST_PER_KIND;
  const shown = [...warnings.slice(0, MOST_PER_KIND), ...(more > 0 ? [`and ${more} more`] : [])];
  return shown.map((warning) => `  ${colour.yellow('⚠')} ${printable(warning)}`);
}

function commitLine({ commit, message: { title } }: Change): string {
  const subject = title.length > LONGEST_SUBJECT ? `${title.slice(0, LONGEST_SUBJECT - 1)}…` : title;
  return `${shortHash(commit.hash)}  ${printable(subject)}`;
}

/** What a commit that does not bump is called: by its type, or by what keeps it from bumping. */
export function kindOf(change: Change): string {
  const { conventional, generated } = change.message;
  if (change.changeset) return 'a changeset';
  return change.source === 'default' ? (conventional?.type.toLowerCase() ?? generated ?? 'no type') : sourceOf(change);
}

function sourceOf({ source, match }: Change): string {
  return printable(match === undefined ? `by ${source}` : `by ${source} "${match}"`);
}

function row(label: string, text: string): string {
  return `  ${colour.cyan(label.padEnd(5))}  ${text}`;
}

function some(items: readonly string[]): string {
  return firstFew(items, MOST_PER_KIND);
}
