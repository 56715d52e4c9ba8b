import { tagwright, without } from '../builds.js';
import { mustRun, race } from '../measure.js';
import { fixedMonorepo } from '../monorepo.js';
import { imported } from '../repository.js';
import { type Row, within } from '../table.js';

const PACKAGES = 500;

export function push(): Row[] {
  const stream = fixedMonorepo(PACKAGES);
  const [unreleased, cwd] = [imported(stream), imported(stream)];
  const git = (...args: string[]): string => mustRun(cwd, ['git', ...args]).trim();
  git('remote', 'set-url', 'origin', unreleased);
  git('fetch', '--quiet');
  mustRun(cwd, tagwright('release').node);

  // What Git tells the hook: each ref with its object here, and then there.
  const pushed = git('rev-parse', 'origin/main');
  const format = `--format=%(refname) %(objectname) %(refname) ${'0'.repeat(pushed.length)}`;
  const tags = git('for-each-ref', '--points-at=HEAD', format, 'refs/tags').split('\n');
  if (tags.length !== PACKAGES) throw new Error(`The release made ${tags.length} tags.`);
  const input = [`refs/heads/main ${git('rev-parse', 'HEAD')} refs/heads/main ${pushed}`, ...tags, ''].join('\n');

  const [hook, next] = race([
    // Earlier builds take minutes.
    { name: 'pre-push', cwd, command: without('before', tagwright('hook', 'pre-push', 'origin', unreleased)), input },
    { name: '`next`', cwd: unreleased, command: without('before', tagwright('next')) },
  ]);
  return [within(`pre-push of a release of ${PACKAGES} packages`, hook, next, 2)];
}
