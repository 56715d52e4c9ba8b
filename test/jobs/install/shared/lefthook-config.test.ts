import { basename, relative } from 'node:path';
import { expect, test } from 'vitest';
import { planLefthook, removeLefthookEntries } from '../../../../src/jobs/install/shared/lefthook-config.js';
import { scratchFolder, TestRepository } from '../../../support/repository.js';

const ENTRY = 'tagwright.sh: { runner: sh, use_stdin: true }';

/** The configuration as it would be, and the scripts that would be written. */
async function planned(text: string, file = 'lefthook.yml') {
  const folder = new TestRepository(scratchFolder());
  folder.write(file, text);
  const { steps } = await planLefthook(folder.dir, file, ['pre-push']);
  const config = steps.find(({ path }) => basename(path) === file);
  const scripts = steps.filter((step) => step !== config).map(({ path }) => relative(folder.dir, path));
  return { text: config?.content?.toString() ?? text, scripts: scripts.map((path) => path.replaceAll('\\', '/')) };
}

test.each([
  [
    'no scripts',
    'pre-push: # ours\n  parallel: true\n',
    `pre-push: # ours\n  scripts:\n    ${ENTRY}\n  parallel: true\n`,
  ],
  ['a script', 'pre-push:\n   scripts:\n      a.sh: {}\n', `pre-push:\n   scripts:\n      ${ENTRY}\n      a.sh: {}\n`],
  ['CRLF', 'pre-push:\r\n  piped: true\r\n', `pre-push:\r\n  scripts:\r\n    ${ENTRY}\r\n  piped: true\r\n`],
])('a hook with %s gets the script once, and comes back byte for byte', async (_, before, after) => {
  expect(await planned(before)).toEqual({ text: after, scripts: ['.lefthook/pre-push/tagwright.sh'] });
  expect((await planned(after)).text).toBe(after);
  expect(removeLefthookEntries(after)).toBe(before);
});

test("a missing hook is added at the end, and its script goes into lefthook's own folder", async () => {
  expect(await planned('source_dir: tools\n')).toEqual({
    text: `source_dir: tools\n\npre-push:\n  scripts:\n    ${ENTRY}\n`,
    scripts: ['tools/pre-push/tagwright.sh'],
  });
});

test.each([
  ['lefthook.yml', 'pre-push: { piped: true }\n'],
  ['lefthook.toml', '[pre-push]\npiped = true\n'],
])('%s is not edited where whole lines cannot be added', async (file, text) => {
  await expect(planned(text, file)).rejects.toMatchObject({ code: 'hook-conflict' });
});
