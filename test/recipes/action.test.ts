import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { run } from '../support/cli.js';
import type { TestRepository } from '../support/repository.js';
import { action, opened, runAction } from './action-runner.js';
import { dependOnTagwright, pullRequest, recipe } from './pull-request.js';

function installed(checkout: TestRepository) {
  dependOnTagwright(checkout);
  expect(run(checkout.dir, 'npm', ['ci']).status).toBe(0);
  return checkout;
}

it('annotates both a commit and the title, unless that check is turned off', () => {
  const { checkout, event } = opened('feet: add search', 'Search');
  const both = runAction(installed(checkout), event);
  expect(both.log).toMatch(/^::error .*type-enum[\s\S]*^::error .*type-empty/m);
  expect(both.status).toBe(1);
  expect(runAction(checkout, { ...event, 'inputs.check-title': 'false' }).status).toBe(1);
  expect(runAction(checkout, { ...event, 'inputs.check-commits': 'false' }).status).toBe(1);
  expect(runAction(checkout, { ...event, 'inputs.check-commits': 'false', 'inputs.check-title': 'false' }).status).toBe(
    0,
  );
});

it('only outputs the version on a push, of one package in a monorepo', () => {
  const { checkout } = pullRequest('Not checked');
  checkout.configure({ packages: { api: { paths: ['api'] }, web: { paths: ['web'] } } });
  checkout.tag('api@2.3.0');
  const push = { 'github.ref': 'refs/heads/main' };
  expect(runAction(installed(checkout), { ...push, 'inputs.package': 'api' }).version).toBe('2.3.0');
  expect(runAction(checkout, { ...push, 'inputs.describe': 'false' })).toMatchObject({ status: 0, version: '' });
});

it('has the output that the recipe reads', () => {
  const [, , { env }] = parse(recipe('GitHub Actions')).jobs.build.steps;
  expect(Object.keys(action.outputs)).toContain(/outputs\.(\S+)/.exec(env.VERSION)?.[1]);
});
