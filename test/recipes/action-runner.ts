import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { parse } from 'yaml';
import { run } from '../support/cli.js';
import { scratchFolder, type TestRepository } from '../support/repository.js';
import { pullRequest, ROOT } from './pull-request.js';

type Values = Record<string, string>;

export const action = parse(readFileSync(join(ROOT, 'action.yml'), 'utf8'));

/** Runs the action's steps as GitHub's runner does. `context` has the values of expressions, such as `inputs.package`. */
export function runAction(checkout: TestRepository, context: Values, actionPath = scratchFolder()) {
  const temp = scratchFolder();
  const files = { GITHUB_PATH: join(temp, 'path'), GITHUB_OUTPUT: join(temp, 'out'), GITHUB_ENV: join(temp, 'env') };
  for (const file of Object.values(files)) writeFileSync(file, '');
  const values = { ...context };
  for (const name of Object.keys(action.inputs)) values[`inputs.${name}`] ??= action.inputs[name].default;
  const fill = (text: string) => text.replace(/\$\{\{ (\S+) \}\}/g, (_, name) => values[name] ?? '');

  let log = '';
  for (const step of action.runs.steps) {
    const env = {
      ...files,
      ...Object.fromEntries(Object.entries<string>(step.env ?? {}).map(([name, text]) => [name, fill(text)])),
      GITHUB_ACTIONS: 'true',
      GITHUB_REF: values['github.ref'],
      GITHUB_ACTION_PATH: actionPath,
      RUNNER_TEMP: temp,
      PATH: readFileSync(files.GITHUB_PATH, 'utf8').replaceAll('\n', delimiter) + process.env.PATH,
    };
    const { status, stdout, stderr } = run(checkout.dir, step.shell, ['-eo', 'pipefail', '-c', fill(step.run)], {
      env,
    });
    log += stdout + stderr;
    if (status !== 0) return { status, log };
    for (const [, name, value = ''] of readFileSync(files.GITHUB_OUTPUT, 'utf8').matchAll(/^(\w+)=(.*)$/gm)) {
      values[`steps.${step.id}.outputs.${name}`] = value;
    }
  }
  return { status: 0, log, version: fill(action.outputs.version.value) };
}

export function opened(message: string, title: string) {
  const { checkout, base, head } = pullRequest(message);
  const event = {
    'github.ref': 'refs/pull/12/merge',
    'github.event.pull_request.base.sha': base,
    'github.event.pull_request.head.sha': head,
    'github.event.pull_request.title': title,
  };
  return { checkout, event };
}
