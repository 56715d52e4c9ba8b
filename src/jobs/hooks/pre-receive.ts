import { ignoreReplacements, listBranchAndTagTips } from '../../io/git/ancestry.js';
import { branchesUnder, type RemoteBranch } from '../../io/git/push.js';
import { checkedOutBranch } from '../../io/git/refs.js';
import { openRepository } from '../../io/git/repository.js';
import { projectOf } from '../../project/open.js';
import type { HookOutcome } from './outcome.js';
import { checkPushedCommits } from './pushed-commits.js';
import { serverRules } from './server-rules.js';
import { nameUnder, parsePush, type Update } from './updates.js';

// A server cannot always tell what is old: it may have begun empty, or an old branch may arrive late.
const SPARE = '  If these are older than the checks, set "lint.exempt.before" to a date, on the default branch.';

export async function preReceiveHook(cwd: string, input: string): Promise<HookOutcome> {
  ignoreReplacements();
  const repository = openRepository(cwd);
  const { updates } = parsePush(repository, 'pre-receive', input);
  if (updates.length === 0) return { passed: true, notes: [] };

  const branches = branchesUnder(repository, 'refs/heads/');
  const named = checkedOutBranch(repository);
  const main = defaultBranch(branches, named);
  const incoming = main
    ? updates.find((update) => nameUnder('refs/heads/', update) === main.name)
    : firstBranch(updates, named);
  // A push does not choose its own rules, unless there are none yet or it is to mend them on the default branch.
  const { rules, ...loaded } = await serverRules(repository, [main?.commit ?? [], incoming?.commit ?? []].flat());
  // Other refs, such as notes, may have taken in commits unchecked.
  const tips = listBranchAndTagTips(repository);
  const receiver = { tips, branches, defaultBranches: [named ?? [], main?.name ?? []].flat() };
  const commits = await checkPushedCommits(projectOf(repository, loaded), rules, updates, receiver);
  const { passed, notes, untagFirst, waysOut } = commits;
  return { passed, notes: passed ? notes : [...notes, ...untagFirst, ...waysOut, SPARE] };
}

/** HEAD may name a branch that was never made, as `master` does on a server that was given `main`. */
function defaultBranch(branches: readonly RemoteBranch[], named: string | undefined): RemoteBranch | undefined {
  const usual = [named, 'main', 'master'].flatMap((name) => branches.filter((branch) => branch.name === name));
  return usual[0] ?? branches[0];
}

function firstBranch(updates: readonly Update[], named: string | undefined): Update | undefined {
  return updates.find((update) => nameUnder('refs/heads/', update) === named) ?? updates[0];
}
