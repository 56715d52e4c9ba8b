import { posix } from 'node:path';
import type { UserConfig } from '../../core/settings/config.js';
import { kindOf } from '../../core/stamp/kinds.js';
import { colour } from '../../core/text/colour.js';
import { counted, printable } from '../../core/text/printable.js';
import type { LoadedConfig } from '../../io/config/load.js';
import type { Adoption } from './adopt.js';
import { describeChanges, describeDifference, someOf } from './differences.js';
import type { Fitted } from './fit/fit.js';
import { isChangelog } from './observe/observed.js';
import { isAsPublished } from './prove.js';

type Row = readonly [topic: string, text: string | undefined];

const DEPENDENTS = {
  runtime: undefined,
  all: 'every dependent follows, also by a development dependency',
  'out-of-range': 'a dependent follows only when its range no longer holds',
  none: 'dependents do not follow',
};

/** What was learnt, under a heading that ends in `outcome`, and how the last releases come out. */
export function describeLearning({ fitted, settings, messages, gap }: Adoption, outcome: string): string[] {
  const rows = [...(fitted ? releaseRows(fitted, settings) : []), ['messages', messages] as Row];
  const lines = rows.flatMap(([topic, text]) => (text ? [`  ${topic.padEnd(11)}${printable(text)}`] : []));
  const count = fitted?.releases.length ?? 0;
  const source = count > 1 ? `last ${count} releases` : count === 1 ? 'release' : 'commits';
  return [
    ...(lines.length > 0 ? [`Learnt from your ${source}${outcome}:`, ...lines] : []),
    ...describeProofs(fitted, 'these settings'),
    ...(gap ? [gap] : []),
  ];
}

/** What `init` would change in a configuration that is there, and how the last releases would come out then. */
export function describeAdvice({ settings, fitted }: Adoption, source: NonNullable<LoadedConfig['source']>): string[] {
  const changes = describeChanges(source.settings, settings).map((change) => `  ${printable(change)}`);
  if (changes.length === 0) return describeProofs(fitted, source.file);
  const heading = `${source.file} is left as it is. Your history calls for:`;
  return [heading, ...changes, ...describeProofs(fitted, 'those settings')];
}

function describeProofs(fitted: Fitted | undefined, under: string): string[] {
  const proofs = fitted?.proofs ?? [];
  if (proofs.length === 0) return [];
  const wrong = proofs.filter((proof) => !isAsPublished(proof));
  const last = proofs.length === 1 ? 'last release' : `last ${proofs.length} releases`;
  const beyond = proofs[0]?.beyond.filter((path) => proofs.every((proof) => proof.beyond.includes(path))) ?? [];
  const remedy = 'If a command does that, put it in "release.before".';
  return [
    wrong.length === 0
      ? `${colour.green('✔')} With ${under}, your ${last} ${proofs.length === 1 ? 'comes out as you published it' : 'come out as you published them'}.`
      : `${colour.yellow('⚠')} With ${under}, ${proofs.length === 1 ? '' : `${wrong.length} of `}your ${last} would differ:`,
    ...wrong.map((proof) => `  ${printable(describeDifference(proof))}`),
    ...(beyond.length > 0
      ? [printable(`  Your releases change more than versions in ${someOf(beyond)}. ${remedy}`)]
      : []),
  ];
}

function releaseRows({ owners, releases, proofs }: Fitted, settings: UserConfig): Row[] {
  const examples = someOf(
    owners.map(({ family }) => family.tags[0].name),
    2,
  );
  const sharing = {
    independent: 'each with its own version',
    fixed: 'all at one version',
    linked: 'one version for those that changed',
  };
  const packages = owners.length > 1 ? counted(owners.length, 'package') : 'packages';
  const kind =
    settings.packages && (owners.length > 1 || settings.versioning)
      ? `: ${packages}, ${sharing[settings.versioning ?? 'independent']}`
      : '';
  const floating = settings.floatingTags?.length ? `, followed by ${settings.floatingTags.join(' and ')}` : '';
  const made = releases.slice(0, 3).filter(({ own }) => own.length > 0);
  const unmatched = new Set(proofs.flatMap(({ missing }) => missing));
  const written = made
    .flatMap(({ changed, edits }) =>
      changed
        .map(({ path }) => path)
        .filter((path) => isChangelog(path) || kindOf(path) || edits.some((edit) => edit.path === path)),
    )
    .filter((path) => !unmatched.has(path));
  const nothing = proofs.length > 0 ? 'none' : undefined;
  return [
    ['tags', examples + kind + floating],
    ['files', byName(written.filter((path) => !isChangelog(path))) || nothing],
    ['changelog', byName(written.filter(isChangelog)) || nothing],
    ['bumps', bumpRules(settings).join('; ') || (proofs.length > 0 ? 'the usual ones' : undefined)],
    ['commit', settings.release?.message && JSON.stringify(settings.release.message)],
  ];
}

/** Files of one name are told once: "each package.json". */
function byName(paths: readonly string[]): string {
  const distinct = [...new Set(paths)];
  const told = distinct.map((path) => {
    const name = posix.basename(path);
    return distinct.some((other) => other !== path && posix.basename(other) === name) ? `each ${name}` : path;
  });
  return someOf([...new Set(told)], 6);
}

function bumpRules({ bump = {}, dependents = 'runtime', changesets, groups = [], packages }: UserConfig): string[] {
  const untagged = Object.entries(typeof packages === 'object' ? packages : {}).flatMap(([key, own]) =>
    own && own.tag === false ? key : [],
  );
  const types = Object.entries(bump.types ?? {}).filter(
    ([, level]) => level !== (bump.default ?? 'none') || level === 'none',
  );
  const levels = [...new Set(types.map(([, level]) => level))];
  const { major = 'minor', minor = 'minor' } = bump.belowOne ?? {};
  return [
    changesets && 'changesets give the bumps and notes',
    ...groups.map((group) => `one version for ${someOf(group.packages)}`),
    untagged.length > 0 && `versions without tags for ${someOf(untagged)}`,
    ...levels.map((level) => {
      const names = types.filter(([, own]) => own === level).map(([type]) => `"${type}"`);
      return `${names.join(', ')} ${names.length > 1 ? 'give' : 'gives'} ${level === 'none' ? 'no release' : `a ${level}`}`;
    }),
    ...Object.entries(bump.patterns ?? {}).flatMap(([level, list]) =>
      list?.length ? `${counted(list.length, 'pattern')} for ${level}` : [],
    ),
    bump.default && bump.default !== 'none' && `any other commit gives a ${bump.default}`,
    minor !== 'minor' && `below 1.0.0 a feature gives a ${minor}`,
    major !== 'minor' && `below 1.0.0 a break gives a ${major}`,
    DEPENDENTS[dependents],
  ].filter((text) => typeof text === 'string');
}
