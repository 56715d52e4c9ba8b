import type { Repository } from '../../io/git/repository.js';
import { fastForward } from '../../io/git/upstream.js';
import { print } from '../../io/terminal/output.js';
import type { Delivery } from '../../jobs/deliver/delivery.js';
import { publish } from '../../jobs/deliver/publish.js';
import { pushRelease } from '../../jobs/deliver/push.js';
import { step } from '../../jobs/release/summary.js';
import type { ReleaseFlags } from './plan.js';
import { type Outcome, releasedBy } from './report.js';

/** Pushes and publishes, and shows each step once it is done. */
export async function send(
  repository: Repository,
  made: Outcome & { readonly delivery: Delivery },
  flags: ReleaseFlags,
): Promise<Outcome> {
  const { plan, delivery } = made;
  const { state, cargo } = delivery;
  const show = (action: string, objects: readonly string[]): void => {
    if (!flags.json) for (const object of objects) print(step(action, object));
  };
  const isNew = made.commit !== undefined || (plan?.tags.length ?? 0) > 0;
  const pushed = await pushRelease(repository, delivery, { ...flags, isNew, ranCommands: Boolean(plan?.after.length) });
  show('push', [
    ...(cargo.branch && state.branch ? [`${state.remote}/${state.branch}`] : []),
    ...pushed,
    ...cargo.floating,
  ]);

  const published = await publish(delivery, flags);
  show(
    'publish',
    published.map(({ url, draft }) => (draft ? `${url} (draft)` : url)),
  );
  const outcome = { ...made, pushed, published };
  const [finished] = flags.ci && !plan ? releasedBy(outcome) : [];
  // A rerun starts below the release commit, and the job's later steps have to build the release.
  if (finished) fastForward(repository, finished.commit);
  return outcome;
}
