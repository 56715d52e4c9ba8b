import { generatedKind } from '../../core/message/generated.js';
import { firstLine } from '../../core/text/splice.js';
import { coreOf } from '../../core/version/arithmetic.js';
import { deliberateChoice } from '../../core/version/deliberate.js';
import type { Commit } from '../../core/version/history.js';
import { isStable } from '../../core/version/tag-format.js';
import { type Project, projectAt } from '../../project/open.js';
import { listPackages } from '../../project/packages.js';
import { type Past, readPast, type Stretch, type TaggedRelease } from '../../project/past.js';
import { type PastProject, withPastRules } from '../../project/past-rules.js';
import { loadWorkflow } from '../../project/workflow/load.js';
import { proveAsGiven } from '../adopt/learn.js';
import { isAsPublished } from '../adopt/prove.js';
import { study } from '../adopt/study.js';
import { settingsOf } from '../adopt/trial.js';
import { checkMessage } from '../lint/check.js';
import { loadRules } from '../lint/rules.js';
import { replayReleases } from './replay.js';
import type { Audit } from './report.js';

const PLANNED = 10;

/** Holds the past to today's rules. It only reads. */
export async function auditProject(project: Project, stretch: Stretch = {}): Promise<Audit> {
  const pastProject = await withPastRules(project);
  const past = await readPast(pastProject, await listPackages(project), stretch);
  return {
    releases: auditReleases(pastProject, past),
    plans: await auditPlans(project, past.commits, stretch),
    messages: await auditMessages(project, past.commits),
  };
}

/** A branch workflow decides by the branches of its day, which are gone. */
async function auditPlans(project: Project, commits: readonly Commit[], { from }: Stretch): Promise<Audit['plans']> {
  const [tip] = commits;
  const whole = from === undefined ? commits : undefined;
  const found = tip && !(await loadWorkflow(project)) ? await study(projectAt(project, tip.hash), whole) : undefined;
  if (!found) return { checked: 0, differences: [] };
  const within = new Set(commits.map(({ hash }) => hash));
  const releases = found.observed.releases.filter(({ tags, isRecent }) => isRecent && within.has(tags[0].commit));
  const settings = settingsOf(project);
  const { proofs } = await proveAsGiven({ ...found, observed: { ...found.observed, releases } }, settings, PLANNED);
  return { checked: proofs.length, differences: proofs.filter((proof) => !isAsPublished(proof)) };
}

function auditReleases({ config, rules }: PastProject, { commits, releases, madeAt }: Past): Audit['releases'] {
  // A version that was chosen for a pre-release is still chosen when that is promoted.
  const aimOf = ({ package: { name }, tag }: TaggedRelease): string => `${name} ${coreOf(tag.version)}`;
  const chosen = new Set(releases.filter(({ message = '' }) => deliberateChoice(message)).map(aimOf));
  const stable = releases.filter(({ tag }) => isStable(tag));
  const replayable = new Set(stable.filter((release) => !chosen.has(aimOf(release))).map(({ tag }) => tag.name));
  const replays = commits
    .filter(({ hash }) => madeAt(hash).length > 0)
    .flatMap(({ hash }) =>
      replayReleases(
        madeAt(hash).filter(({ tag }) => isStable(tag)),
        config,
        rules,
      ),
    )
    // Packages with a fixed version can share one tag, which is one release.
    .filter(({ tag }) => replayable.delete(tag));
  return {
    checked: replays.length,
    skipped: new Set(stable.map(({ tag }) => tag.name)).size - replays.length,
    disagreements: replays.filter(({ version, expected }) => version !== expected),
  };
}

async function auditMessages(project: Project, commits: readonly Commit[]): Promise<Audit['messages']> {
  const rules = await loadRules(project);
  const refusals = new Map<string, number>();
  let [checked, complying] = [0, 0];
  for (const commit of commits.map(rules.correct)) {
    if (rules.isExempt(commit)) continue;
    const { valid, problems } = await checkMessage(commit.message, rules);
    // Merges always pass, and would flatter the share.
    if (valid && generatedKind(firstLine(commit.message))) continue;
    checked++;
    if (valid) complying++;
    const broken = new Set(problems.filter(({ level }) => level === 'error').map(({ name }) => name));
    for (const name of broken) refusals.set(name, (refusals.get(name) ?? 0) + 1);
  }
  const byRule = Array.from(refusals, ([name, messages]) => ({ name, messages })).sort(
    (a, b) => b.messages - a.messages,
  );
  return { checked, complying, skipped: commits.length - checked, rules: byRule };
}
