import { outOfRange, versionTaken } from '../errors/version.js';
import { highest } from '../message/level.js';
import { type Aim, raise } from './aim.js';
import { bumpBetween, bumped, coreOf, NO_VERSION } from './arithmetic.js';
import { type Branch, isInLine, lineName, lowestInLine } from './branch.js';
import type { Decision } from './decision.js';
import type { Survey } from './survey.js';
import { channelOf, numberOf, preReleaseOf, tagName, type VersionTag } from './tag-format.js';

/** A build needs a version where a release would be refused or is not due. */
export type Purpose = 'release' | 'build';

/** Turns an aim into a version: within a maintenance branch's range, on its channel, and clear of the tags that exist. */
export function settle(survey: Survey, wanted: Aim, branch: Branch, purpose: Purpose): Decision {
  const { base, preReleases, changes, setAside, passedOver } = survey;
  const { channel } = branch;
  const lastOnChannel = channel ? preReleases.find((tag) => channelOf(tag) === channel) : undefined;
  const news = lastOnChannel ? survey.weighSince(lastOnChannel).changes : changes;
  const hasNews = !lastOnChannel || wanted.forced || news.some(({ bump }) => bump !== 'none');
  const aim = hasNews ? clearOfShipped(withinLine(wanted, survey, branch), survey, branch, purpose) : undefined;

  const { unmet } = wanted;
  const distance = survey.unreleased.length;
  const decision = {
    package: survey.package,
    branch,
    base,
    preReleases,
    changes,
    setAside,
    distance,
    passedOver,
    unmet,
  };
  if (!aim?.core) return { ...decision, adjustments: [] };
  const least = aim.reached && aim.reached.channel === channel ? aim.reached.number : 1;
  const number = channel && Math.max(least, lastNumber(survey.tags, aim.core, channel) + 1);
  const version = channel ? `${aim.core}-${preReleaseOf(channel, Number(number), survey.tags)}` : aim.core;
  const next = {
    version,
    tag:
      survey.package.tag === false
        ? undefined
        : tagName(survey.format, version, (base ?? preReleases[0])?.name, survey.tags),
    bump: bumpBetween(base?.version.version ?? NO_VERSION, aim.core),
    changes: news,
    previous: lastOnChannel ?? survey.shipped ?? base,
  };
  return { ...decision, next, adjustments: aim.adjustments };
}

function withinLine(aim: Aim, { base, changes }: Survey, { name = '', line }: Branch): Aim {
  if (!line || !aim.core) return aim;
  const lowest = lowestInLine(line);
  const raised = aim.isExact
    ? aim
    : raise(aim, lowest, { rule: 'line', text: `a branch for ${lineName(line)} starts at ${lowest}` });
  const { core = lowest } = raised;
  if (isInLine(core, line)) return raised;
  const deciding = aim.forced ? undefined : highest(changes);
  const cause = deciding && { hash: deciding.commit.hash, subject: deciding.message.title };
  throw outOfRange({ version: core, line: lineName(line), branch: name, base: base?.name, cause });
}

function clearOfShipped(aim: Aim, { tags }: Survey, { channel }: Branch, purpose: Purpose): Aim {
  if (!aim.core) return aim;
  const taken = tags.findLast(({ version }) => version.version === aim.core);
  if (!taken) return aim;
  if (!channel && purpose === 'release') throw versionTaken(aim.core, taken);
  const shipped = new Set(tags.map(({ version }) => version.version));
  let free = aim.core;
  while (shipped.has(free)) free = bumped(free, 'patch');
  return raise(aim, free, { rule: 'shipped', text: `${taken.name} has shipped, so this takes the next free patch` });
}

function lastNumber(tags: readonly VersionTag[], core: string, channel: string): number {
  return tags
    .filter((tag) => channelOf(tag) === channel && coreOf(tag.version) === core)
    .reduce((last, tag) => Math.max(last, numberOf(tag)), 0);
}
