import { listTips } from '../../io/git/ancestry.js';
import { branchesUnder } from '../../io/git/push.js';
import { checkedOutBranch } from '../../io/git/refs.js';
import { openRepository } from '../../io/git/repository.js';
import { projectOf } from '../../project/open.js';
import type { HookOutcome } from './outcome.js';
import { checkPushedCommits } from './pushed-commits.js';
import { serverRules } from './server-rules.js';
import { nameUnder, parsePush } from './updates.js';

// A server cannot always tell what is old: it may have begun empty, or an old branch may arrive late.
const SPARE = '  If these are older than the checks, set "lint.exempt.before" to a date, on the default branch.';

export async function preReceiveHook(cwd: string, input: string): Promise<HookOutcome> {
  const repository = openRepository(cwd);
  const { updates } = parsePush(repository, 'pre-receive', input);
  if (updates.length === 0) return { passed: true, notes: [] };

  const main = checkedOutBranch(repository);
  const branches = branchesUnder(repository, 'refs/heads/');
  const current = branches.find(({ name }) => name === main)?.commit;
  const incoming = updates.find((update) => nameUnder('refs/heads/', update) === main) ?? updates[0];
  // A push does not choose its own rules, unless there are none yet or they are broken: else it could not mend them.
  const { rules, ...loaded } = await serverRules(repository, [current ?? [], incoming?.commit ?? []].flat());
  const receiver = { tips: listTips(repository), branches, defaultBranches: main ? [main] : [] };
  const { passed, notes } = await checkPushedCommits(projectOf(repository, loaded), rules, updates, receiver);
  return { passed, notes: passed ? notes : [...notes, SPARE] };
}
