import { expect, test } from 'vitest';
import type { TagwrightError } from '../../../src/core/errors/error.js';
import { checkGoModule } from '../../../src/core/packages/go-module.js';
import { after } from '../../support/history.js';

async function verdict(path: string, base: string, message: string) {
  const history = after(base, []);
  history.commit(message, { 'go.mod': `module ${path}\n` });
  const decisions = await history.decisions();
  try {
    return decisions.flatMap((decision) => checkGoModule(history.project().files, decision)).join();
  } catch (error) {
    return (error as TagwrightError).hint;
  }
}

test.each([
  ['example.com/till', 'v1.4.0', 'feat!: drop cheques', /go mod edit -module example.com\/till\/v2 go.mod$/],
  ['example.com/till/v2', 'v2.4.0', 'feat!: drop cheques', /-module example.com\/till\/v3 /],
  ['gopkg.in/till.v2', 'v2.4.0', 'feat!: drop cheques', /-module gopkg.in\/till.v3 /],
  ['example.com/till/v3', 'v2.4.0', 'fix: count coins', /release --as 3.0.0$/],
  ['example.com/till/v3', 'v2.4.0', 'feat!: drop cheques', /^$/],
  ['example.com/till', 'v0.4.0', 'Settle +semver: major', /^$/],
  ['example.com/till', 'v3.4.0', 'fix: count coins', /^$/],
  ['example.com/till', 'v3.4.0', 'feat!: drop cheques', /^Go would not take v4.0.0/],
])('%s after %s, with "%s"', async (path, base, message, said) => {
  expect(await verdict(path, base, message)).toMatch(said);
});
