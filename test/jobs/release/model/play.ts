import { run } from '../../../support/cli.js';
import type { TestRepository } from '../../../support/repository.js';
import { type Fault, withFault } from '../faults.js';
import { World } from './world.js';

const STEPS = 8;
const TYPES = ['feat', 'fix', 'fix', 'docs'];
/** About as many as a release has. */
const FAULT_STEPS = 42;

type Pick = (choices: number) => number;
type Move = (world: World, pick: Pick) => unknown;

const faulty =
  (fault: Fault, ...flags: string[]): Move =>
  async (world, pick) => {
    const { step } = await withFault(fault, 1 + pick(FAULT_STEPS), () => world.tagwright('release', ...flags));
    world.story.push(`  with a ${fault} at: ${step}`);
  };
const commit: Move = (world, pick) => world.commit('--message', `${TYPES[pick(TYPES.length)]}: ${world.name()}`);
const release: Move = (world) => releaseAsAdvised(world);
const rebase: Move = (world) => world.branch === 'main' && world.git('pull', '--quiet', '--rebase', '--autostash');
const teammate: Move = (world, pick) => world.teammatePushes(TYPES[pick(TYPES.length)] ?? '');

const MOVES: Move[] = [
  release,
  release,
  faulty('failure'),
  faulty('kill'),
  faulty('kill'),
  faulty('kill', '--undo'),
  (world) => world.tagwright('release', '--undo'),
  commit,
  commit,
  (world) => world.edit(),
  (world) => world.git('merge-base', '--is-ancestor', 'HEAD', 'origin/main') || world.commit('--amend', '--no-edit'),
  (world) => world.switch(),
  teammate,
  rebase,
  (world, pick) => [teammate(world, pick), rebase(world, pick)],
  (world, pick) => push(world, pick(3) > 0),
];

/** Plays one seeded story, with a check after each step. At its end, all has to come out in a release. */
export async function play(template: TestRepository, seed: number) {
  const world = new World(template);
  const pick = seeded(seed);
  world.story.push(`seed ${seed}`);
  world.commit('--message', `fix: ${world.name()}`);
  for (let step = 0; step < STEPS; step += 1) {
    await MOVES[pick(MOVES.length)]?.(world, pick);
    world.check();
  }
  // A release that was killed may have left edits that Git will not carry to another branch.
  if (world.branch !== 'main') await world.tagwright('release');
  if (world.branch !== 'main') world.switch();
  rebase(world, pick);
  await releaseAsAdvised(world);
  // A release commit that only lacked its tag may have left later commits.
  for (let round = 0; round < STEPS && isDue(world); round += 1) await releaseAsAdvised(world);
  world.check();
  world.expect([isDue(world), push(world, true)]).toEqual([false, true]);
  world.expect(world.clone.git('diff', 'HEAD', '--name-only', '--', ':!notes.txt')).toBe('');
  world.expect(world.clone.git('-C', '.git/remote', 'tag', '--merged=main')).toBe(world.clone.git('tag'));
}

/** Releases, and runs the command that each refusal ends in. */
async function releaseAsAdvised(world: World) {
  for (let tries = 0; tries < 3; tries += 1) {
    const { status, stderr } = await world.tagwright('release');
    if (status === 0 || world.branch !== 'main') return;
    const [, program, args = ''] = /✖.*?: (git|tagwright) ([^\n]*?)(?:\. |\n|$)/s.exec(stderr) ?? [];
    if (program === 'tagwright') await world.tagwright(...args.split(' '));
    else world.expect(program && run(world.clone.dir, 'sh', ['-c', `git ${args}`]).status).toBe(0);
    world.check();
  }
  world.expect('a dead end').toBe('a release');
}

function isDue({ clone }: World) {
  return /^(?:feat|fix):/m.test(clone.git('log', '--format=%s', 'main', '--not', '--tags'));
}

function push(world: World, withTags: boolean) {
  return world.git('push', '--quiet', '--atomic', ...(withTags ? ['--follow-tags'] : []), 'origin', 'main');
}

function seeded(seed: number): Pick {
  let state = seed;
  return (choices) => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    return (Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97) >>> 15) % choices;
  };
}
