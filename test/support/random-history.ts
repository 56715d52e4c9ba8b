import fc from 'fast-check';
import { run } from './cli.js';
import { createRepository } from './repository.js';

const MESSAGES = ['fix: a', 'fix: b', 'feat: c', 'feat!: d', 'docs: e', 'Tidy up', 'Rework +semver: minor'];

/** A commit on one of `branches`, perhaps a merge of another, perhaps tagged. Tags owe nothing to the messages. */
function step(branches: readonly string[]) {
  const part = fc.nat(2);
  const version = fc.tuple(part, part, part, fc.constantFrom('', '', '', '-beta.1', '-beta.2', '-rc.1'));
  const rarely = <Value>(value: fc.Arbitrary<Value>) =>
    fc.oneof({ arbitrary: fc.constant(undefined), weight: 2 }, value);
  return fc.record({
    branch: fc.constantFrom(...branches),
    message: fc.constantFrom(...MESSAGES),
    merges: rarely(fc.constantFrom(...branches)),
    tag: rarely(version.map(([major, minor, patch, pre]) => `v${major}.${minor}.${patch}${pre}`)),
  });
}

export function histories(branches: readonly string[]) {
  return fc.array(step(branches), { minLength: 4, maxLength: 24, size: 'max' });
}

type Steps = ReturnType<typeof histories> extends fc.Arbitrary<infer Value> ? Value : never;

/** Makes the history in one git process. A branch starts from main, which starts with a commit of its own. */
export function repositoryOf(steps: Steps) {
  const tips = new Map<string, number>();
  const tags = new Map<string, number>();
  const begin = { branch: 'main', message: 'chore: begin', merges: undefined, tag: undefined };
  const lines = [begin, ...steps].flatMap(({ branch, message, merges, tag }, index) => {
    const mark = index + 1;
    const [parent, merged] = [tips.get(branch) ?? tips.get('main'), merges && tips.get(merges)];
    tips.set(branch, mark);
    if (tag && !tags.has(tag)) tags.set(tag, mark);
    return [
      `commit refs/heads/${branch}\nmark :${mark}`,
      `committer Test Author <test@example.com> ${1_700_000_000 + mark * 60} +0000`,
      `data ${Buffer.byteLength(message)}\n${message}`,
      ...(parent ? [`from :${parent}`] : []),
      ...(merged && merged !== parent ? [`merge :${merged}`] : []),
    ];
  });
  for (const [tag, mark] of tags) lines.push(`reset refs/tags/${tag}\nfrom :${mark}`);
  const repository = createRepository();
  const { status, stderr } = run(repository.dir, 'git', ['fast-import', '--quiet'], { input: `${lines.join('\n')}\n` });
  if (status !== 0) throw new Error(`git fast-import: ${stderr}`);
  return { repository, branches: [...tips.keys()], tags: [...tags.keys()] };
}
