import * as v from 'valibot';
import { branchMatcher } from '../../../../core/text/glob.js';
import { classifyBranch } from '../../../../core/version/branch.js';
import { carried, type Finding, lost } from '../finding.js';

const branch = v.union([
  v.string(),
  v.object({
    name: v.string(),
    prerelease: v.optional(v.union([v.boolean(), v.string()])),
    range: v.optional(v.string()),
    channel: v.nullish(v.union([v.literal(false), v.string()])),
  }),
]);

// Of the default branches, the others are built in. There `next` releases stable versions, and here pre-releases.
export const branchesSchema = v.nullish(v.union([v.array(branch), branch]), ['next', 'next-major']);

export function* translateBranches(branches: v.InferOutput<typeof branchesSchema>): Generator<Finding> {
  for (const entry of [branches].flat()) {
    const { name, prerelease, range, channel } = typeof entry === 'string' ? { name: entry } : entry;
    const key = `branches (${name})`;
    const pre = prerelease === true || prerelease === '${name}' ? name : prerelease || undefined;
    if (channel) yield lost(key, `"channel" is a tag of the package registry. Pass it to your publish command.`);
    if (pre && /[^\w.-]/.test(pre)) {
      yield lost(key, "a channel cannot be made from the branch's name. Release there with --pre NAME.");
    } else if (pre || range ? !isBuiltIn(name, pre, range) : !isLine(name) && !isBuiltIn(name)) {
      yield carried(key, { branches: [{ match: name, pre, range }] });
    }
  }
}

function isBuiltIn(name: string, pre?: string, range?: string): boolean {
  const { releases, channel, line } = classifyBranch(name, []);
  return releases && channel === pre && !line && !range;
}

/** `1.x`, `1.2.x`, or a glob for such names alone. A rule for them would take away the range that they have by name. */
function isLine(name: string): boolean {
  const matches = branchMatcher(name);
  return /^\d+(\.(\d+|x))?\.x$/.test(name) || (['1.x', '1.1.x'].some(matches) && !matches('topic'));
}
