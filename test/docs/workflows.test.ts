import { expect, it } from 'vitest';
import { describeHead } from '../../src/jobs/describe/describe.js';
import { openProject } from '../../src/project/open.js';
import { call } from '../support/call.js';
import { createRepository, type TestRepository } from '../support/repository.js';
import { readPage } from './pages.js';

const page = readPage('docs/guides/workflows.md');
const histories = page.split(/^## /m).flatMap((section) => {
  const [, title, config, script] = /^([^\n]+).*?```json\n(.*?)```.*?```sh\n(.*?)\n```/s.exec(section) ?? [];
  return title && config && script ? [{ title, config, lines: script.split('\n') }] : [];
});

/** Runs a line of the page, and gives what its comment should say. */
async function follow(repository: TestRepository, command: string) {
  const [, message, folder] = /^git commit -m "(.*)" ?(\w*)$/.exec(command) ?? [];
  const [program, ...args] = command.split(' ');
  if (program === 'tagwright') {
    expect(await call(repository.dir, args)).toMatchObject({ status: 0 });
    return repository.git('tag', '--points-at', 'HEAD').replaceAll('\n', ' ');
  }
  if (message) repository.commit(message, folder ? { [`${folder}/index.js`]: message } : {});
  else repository.git(...args, ...(args[0] === 'merge' ? ['--no-edit'] : []));
  return (await describeHead(await openProject(repository.dir)))[0]?.version;
}

it('the page has a history for each way of working', () => {
  expect(histories.map(({ title }) => title)).toEqual([
    'Trunk',
    'GitHub Flow',
    'GitFlow',
    'Maintenance branches',
    'A monorepo',
  ]);
});

it.each(histories)('the history under $title has the versions that the page gives', async ({ config, lines }) => {
  const repository = createRepository();
  repository.commit('chore: begin', { '.tagwrightrc.json': config });
  const packages = Object.keys(JSON.parse(config).packages ?? {});
  for (const tag of packages.length > 0 ? packages.map((name) => `${name}@1.0.0`) : ['v1.0.0']) repository.tag(tag);
  for (const line of lines) {
    const [command = '', stated] = line.split(/ +# /);
    const version = await follow(repository, command);
    if (stated) expect.soft(version, command).toBe(stated);
  }
});
