import type { Policy } from '../branch-rule.js';
import { type Commit, mergedSideFirst } from '../graph.js';
import { type OpenRequests, type Reason, reasonsAmong } from '../requests.js';
import type { Scene } from '../scene.js';

/**
 * In 5.x any tag at all closes the requests before it, and "before" goes by the place in the log rather than by
 * ancestry.
 */
export function openRequestsByLog(scene: Scene, policy: Policy): OpenRequests {
  const tagged = new Set(scene.graph.tags.map(({ commit }) => commit));
  const places = new Map<Commit, number>();
  for (const commit of mergedSideFirst(scene.history)) {
    if (tagged.has(commit)) break;
    places.set(commit, places.size);
  }
  const reasons = reasonsAmong(scene.rules, policy, [...places.keys()]);
  const newestOfEach = reasons.filter(({ request }, index) => request !== reasons[index - 1]?.request);
  const onBranch = scene.ancestry.reachedFrom(scene.head);
  const after = (list: readonly Reason[], source: Commit | undefined): Reason[] => {
    const end = source && onBranch(source) ? (places.get(source) ?? places.size) : 0;
    return list.filter(({ commit }) => (places.get(commit) as number) < end);
  };
  return {
    since: (source) => after(reasons, source),
    strongestSince: (source) => after(newestOfEach, source)[0]?.request,
  };
}
