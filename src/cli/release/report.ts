import { plannedTags, type ReleaseTag } from '../../core/release/outgoing.js';
import { deliver } from '../../io/ci/delivery.js';
import type { Published } from '../../io/forge/publish.js';
import { printJson, tell } from '../../io/terminal/output.js';
import type { Course } from '../../jobs/deliver/course.js';
import { planHandOver } from '../../jobs/deliver/hand-over.js';
import { type ReleaseFlags, reportCourse } from './plan.js';

/** What a run has done. */
export interface Outcome extends Course {
  readonly commit?: string;
  readonly pushed?: readonly string[];
  readonly published?: readonly Published[];
}

/** Each package's release that this run made or, with `--push`, brought to the remote or the forge. */
export function releasedBy({ plan, delivery, pushed = [], published = [] }: Outcome): ReleaseTag[] {
  if (!delivery) return plan ? plannedTags(plan) : [];
  const done = new Set([...pushed, ...published.filter(({ created }) => created).map(({ tag }) => tag)]);
  // A run may have published some of a commit's releases, and failed before its later steps heard of any.
  const isRerun = done.size > 0 && !plan?.releases.length;
  const finished = delivery.releases.filter(({ name }) => isRerun || done.has(name));
  return [...new Map(finished.map((tag) => [tag.package.name, tag])).values()];
}

/** Gives the outcome to programs: as JSON, and to the CI system. */
export async function reportOutcome(outcome: Outcome, { json, ci }: ReleaseFlags): Promise<void> {
  const { commit = null, pushed = [], published = [] } = outcome;
  const tags = releasedBy(outcome);
  const released = tags.length > 0;
  for (const step of ci ? planHandOver(released, tags, process.env) : []) {
    if (json && step.by === 'print') tell(step.lines.join('\n'));
    else await deliver([step]);
  }
  if (!json) return;
  const pages = published.map(({ tag, url }) => ({ tag, url }));
  printJson({ ...reportCourse(outcome), released, commit, pushed, published: pages });
}
