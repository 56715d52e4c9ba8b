import fc from 'fast-check';
import { sampleSize } from '../../support/sample-size.js';

export const RUNS = {
  seed: Number(process.env.PROPERTY_SEED ?? 6),
  numRuns: sampleSize(50 * Number(process.env.PROPERTY_RUNS ?? 8)),
};

const BRANCHES = [
  'develop',
  'feature/a',
  'feature/b',
  'hotfix/c',
  'release/1.3.0',
  'release/2.0.0',
  'support/1.x',
  'odd',
];
const MESSAGES = ['Work', 'Work', 'Work', '+semver: patch', '+semver: minor', '+semver: major', '+semver: none'];

const move = fc.record({
  action: fc.constantFrom('commit', 'commit', 'commit', 'visit', 'visit', 'finish', 'finish', 'sync', 'tag', 'ship'),
  branch: fc.constantFrom(...BRANCHES),
  message: fc.constantFrom(...MESSAGES),
  part: fc.constantFrom(0, 1, 1, 2, 2, 2),
  suffix: fc.constantFrom('', '', '-1', '-beta.2', '-alpha.1', '-a.3'),
  isOdd: fc.nat(5).map((die) => die === 5),
});

/** A team that now and then ships all that is open, as only then is there a horizon. Some tags are out of order. */
export const stories = fc.array(move, { minLength: 6, maxLength: 30, size: 'max' }).map((moves) => {
  const open = new Set<string>();
  let [current, version] = ['main', [1, 0, 0]];
  const visit = (branch: string) => {
    const isNew = branch !== 'main' && !open.has(branch);
    if (isNew) open.add(branch);
    current = branch;
    return `${isNew ? 'branch' : 'switch'} ${branch}`;
  };
  const finish = (branch: string, isRenamed: boolean) => {
    open.delete(branch);
    return [`${visit('main')}; merge ${branch}${isRenamed ? ' Take it in' : ''}; delete ${branch}`];
  };
  const steps = moves.flatMap(({ action, branch, message, part, suffix, isOdd }) => {
    const next = version.map((number, index) => (index < part ? number : index === part ? number + 1 : 0));
    if (action === 'commit') return `commit ${message}`;
    if (action === 'visit') return isOdd ? visit(branch) : `${visit(branch)}; commit ${message}`;
    if (action === 'finish') return open.has(branch) ? finish(branch, false) : visit('main');
    if (action === 'sync') return current === 'main' ? [] : `commit ${message}; merge main`;
    if (action === 'tag') return `tag ${isOdd ? `0.${part}.0` : next.join('.')}${suffix}`;
    version = next;
    const finished = [...open].flatMap((name) => finish(name, !isOdd));
    return [...finished, visit('main'), ...(finished.length > 0 ? [] : ['commit']), `tag ${version.join('.')}`];
  });
  return ['commit', 'commit', ...steps].join('; ');
});
