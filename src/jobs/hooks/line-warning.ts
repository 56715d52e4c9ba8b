import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TagwrightError } from '../../core/errors/error.js';
import { commitBump } from '../../core/message/bump.js';
import { isHigher } from '../../core/message/level.js';
import { parseMessage } from '../../core/message/parse.js';
import { classifyBranch } from '../../core/version/branch.js';
import { checkedOutBranch } from '../../io/git/refs.js';
import type { Repository } from '../../io/git/repository.js';
import type { Project } from '../../project/open.js';
import type { Rules } from '../lint/rules.js';

/** On a maintenance branch, warns of a commit that would leave its range. History is read only then. */
export async function lineWarning(project: Project, message: string, rules: Rules): Promise<string[]> {
  const { repository, config } = project;
  const { bump } = commitBump(parseMessage(message), rules.bump);
  if (!isHigher(bump, 'patch')) return [];
  const { name, line } = classifyBranch(branchOfHead(repository), config.branches);
  if (!line || (line.minor === undefined && bump === 'minor')) return [];

  const [{ decideVersions }, { stagedPaths }, { outOfRange }, { notice }] = await Promise.all([
    import('../../project/facts.js'),
    import('../../io/git/work-tree.js'),
    import('../../core/errors/version.js'),
    import('../lint/report/notice.js'),
  ]);
  try {
    await decideVersions(project, {
      branch: name,
      pending: { message, paths: stagedPaths(repository) },
      offline: true,
    });
    return [];
  } catch (error) {
    if (!(error instanceof TagwrightError)) throw error;
    // Whatever else stops a release, such as a shallow clone, is not this commit's doing.
    if (error.code !== outOfRange.code) return [];
    const hint = 'The commit goes ahead, but this branch cannot release it.';
    return [notice('warning', { code: error.code, message: error.message, hint })];
  }
}

/** Reading the file saves starting git. Where refs are kept in a reftable, it holds only a stand-in. */
function branchOfHead(repository: Repository): string | undefined {
  const [, name] = /^ref: refs\/heads\/(.+)/.exec(readFileSync(join(repository.gitDir, 'HEAD'), 'utf8')) ?? [];
  return name === '.invalid' ? checkedOutBranch(repository) : name;
}
