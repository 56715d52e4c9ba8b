import { printable } from '../../core/text/printable.js';
import type { Repository } from '../../io/git/repository.js';
import { print, tell } from '../../io/terminal/output.js';
import type { Delivery } from '../../jobs/deliver/delivery.js';
import { publish } from '../../jobs/deliver/publish.js';
import { pushRelease } from '../../jobs/deliver/push.js';
import { checkOutRelease } from '../../jobs/deliver/unattended.js';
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
  const pushed = await pushRelease(repository, delivery, { ...flags, isNew });
  const branch = cargo.branch && state.branch !== undefined ? [`${state.remote}/${state.branch}`] : [];
  if (pushed.length === 0 && cargo.tags.length > 0) {
    tell(printable(`Another clone has just pushed the very same ${cargo.tags.join(', ')}.`));
  } else {
    show('push', [...branch, ...pushed, ...cargo.floating]);
  }

  const published = await publish(repository, delivery, flags);
  show(
    'publish',
    published.map(({ url, draft }) => (draft ? `${url} (draft)` : url)),
  );
  const outcome = { ...made, pushed, published };
  if (flags.ci && !plan && releasedBy(outcome).length > 0) checkOutRelease(repository, delivery);
  return outcome;
}
