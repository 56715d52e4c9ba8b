import { expect, test } from 'vitest';
import { startForge } from '../../io/forge/servers/start.js';
import { call } from '../../support/call.js';
import { writeHook } from '../../support/hooks.js';
import { releasedRepository, type TestRepository } from '../../support/repository.js';
import { KEY, type TestTerminal, tagwrightInTerminal } from '../../support/terminal.js';

const BACK = '\x1b[Z';
const CHANGELOG = '# Changes\n\n## [1.0.0] - 2020-01-01\n\n### Added\n\n* The first basket\n';

function shop() {
  const repo = releasedRepository('v1.0.0', { 'package.json': '{"version":"1.0.0"}', 'CHANGELOG.md': CHANGELOG });
  repo.commit('fix: trim the names of baskets that have far too many spaces around them');
  repo.commit('feat: hold twenty');
  repo.commit('docs: say so');
  return repo;
}

/** The editor fails the first time, and then adds a line. */
function ask(repo: TestRepository, columns: number, ...args: string[]) {
  writeHook(repo, '.git/editor', '[ -e .git/tried ] || { touch .git/tried; exit 1; }\necho "* Thanks, ü!" >> "$1"');
  const env = { GIT_EDITOR: repo.path('.git/editor') };
  return tagwrightInTerminal(repo.dir, ['release', '-i', ...args], { columns, env });
}

/** Waits for a question that is open, and gives what is in sight. No row of it may have wrapped. */
async function open(terminal: TestTerminal, label: string, last: string) {
  const screen = await terminal.sees(new RegExp(`\\? ${label.replace('?', '\\?')} ›[^✔]*${last}[^✔]*$`));
  const buffer = terminal.emulator.buffer.active;
  const rows = Array.from({ length: 24 }, (_, row) => buffer.getLine(buffer.baseY + row));
  expect(rows.filter((row) => row?.isWrapped).map((row) => row?.translateToString())).toEqual([]);
  return screen.split('\n').slice(buffer.baseY).join('\n');
}

async function editNotes(terminal: TestTerminal) {
  terminal.type('e', KEY.enter);
  await terminal.answer(/GIT_EDITOR[\s\S]*\? Release\? ›/, 'e', KEY.enter);
  await terminal.sees('│ * Thanks, ü!');
}

test.each([80, 40])('at %i columns, a version is chosen, the notes are edited, and it is pushed', async (columns) => {
  const repo = shop();
  const remote = repo.addRemote();
  const terminal = ask(repo, columns);
  const first = await open(terminal, 'Version', 'Another');
  expect(first).toMatch(
    /^3 commits since v1.0.0\n {2}minor \w{7} feat: hold twenty\n {2}patch \w{7} fix: trim.*…\n {2}none /,
  );
  expect(first.split('? Version ›\n')[1]?.split('\n')).toEqual([
    '❯   1.1.0          minor, as computed',
    '    1.0.1          patch, too low',
    '    2.0.0          major',
    '    1.1.0-rc.1     minor',
    '    1.1.0-beta.1   minor',
    '    1.1.0-alpha.1  minor',
    '    2.0.0-rc.1     major',
    '    Another version…',
  ]);

  terminal.type(KEY.up, KEY.enter, BACK, KEY.down, KEY.down, KEY.down, KEY.enter);
  expect(await open(terminal, 'Release?', 'Shift-Tab')).toContain('❯   Yes, tag v1.1.0-rc.1');
  terminal.type(BACK, 'a', KEY.enter, 'soon', KEY.enter);
  await terminal.answer('Type a version such as', KEY.ctrl('u'), '0.9.0', KEY.enter);
  await terminal.answer('0.9.0 is not above', KEY.ctrl('u'), '3.0.0-rc.7', KEY.enter);
  await terminal.answer('Tab changes it to: 3.0.0-rc.1', KEY.tab, KEY.enter);
  await terminal.sees('Yes, tag v3.0.0-rc.1');
  await editNotes(terminal);
  terminal.type('c', KEY.enter, '2', KEY.enter);
  await terminal.sees('Yes, tag v2.0.0');
  expect(await open(terminal, 'Release?', 'Shift-Tab')).toContain('⚠ You edited the notes for 3.0.0-rc.1.');

  terminal.type(KEY.enter);
  expect(await open(terminal, 'Push?', 'Shift-Tab')).toContain('❯   No, keep it here\n    Yes, push to origin\n');
  expect(repo.git('tag')).toBe('v1.0.0');
  terminal.type(BACK, KEY.enter, 'y', KEY.enter);
  expect(await terminal.exit(), terminal.screen).toBe(0);

  const notes = /## \[2.0.0\] - [\d-]+\n\n([\s\S]*)\n\n## \[1.0.0\]/.exec(remote.git('show', 'main:CHANGELOG.md'))?.[1];
  expect(notes).toMatch(/^### Added\n\n\* Hold twenty[\s\S]*\n\* Thanks, ü!$/i);
  expect(remote.git('tag', '--list', '--format=%(contents)')).toBe(`v2.0.0\n\n${notes}\n\nRelease-As: 2.0.0`);
});

test.each([
  [80, KEY.escape],
  [40, KEY.ctrl('c')],
])('at %i columns, a monorepo lists its packages, and cancelling keeps only the notes', async (columns, cancel) => {
  const packages = Object.fromEntries(['jar', 'tin', 'box'].map((name) => [name, { paths: [name] }]));
  const repo = releasedRepository('jar-v1.0.0', {
    '.tagwrightrc.json': JSON.stringify({ tagFormat: '{name}-v{version}', packages }),
    'jar/CHANGELOG.md': CHANGELOG,
  });
  for (const name of ['tin', 'box']) repo.tag(`${name}-v1.0.0`);
  repo.commit('feat: add a lid', { 'jar/lid': '' });
  const head = repo.commit('fix: stop the rust', { 'tin/paint': '' });
  repo.addRemote();
  const terminal = ask(repo, columns);
  expect(await open(terminal, 'Package', 'box')).toContain(
    '❯   All 2 packages due\n    jar  1.0.0 → 1.1.0\n    tin  1.0.0 → 1.0.1\n    box  1.0.0, none due',
  );
  terminal.type(KEY.up, KEY.enter);
  expect(await open(terminal, 'Version', 'Shift-Tab')).toMatch(/No release is due[\s\S]*❯ {3}No release\n {4}1.0.1 /);
  terminal.type(BACK, KEY.enter);
  await terminal.answer('❯   2 packages  as computed', KEY.enter);
  await terminal.answer('Yes, tag 2 releases', 'e', KEY.enter);
  expect(await open(terminal, 'Notes', 'Shift-Tab')).toContain('❯   jar-v1.1.0 and jar/CHANGELOG.md\n    tin-v1.0.1');
  repo.write('.git/tried', '');
  terminal.type(KEY.enter);
  await terminal.answer('│ * Thanks, ü!', KEY.enter);
  await terminal.answer('? Push?', cancel);

  expect(await terminal.exit()).toBe(130);
  expect(terminal.screen).toContain('Nothing has changed.');
  expect([repo.head(), repo.git('status', '--short'), repo.git('tag', '--contains')]).toEqual([head, '', '']);
  expect(repo.read('.git/tagwright/edited-notes.md')).toMatch(/^## jar\n[\s\S]*Thanks, ü!\n$/);
});

test('edited notes are saved where the user then chooses no release', async () => {
  const env = { GIT_EDITOR: 'echo "Only this." >' };
  const repo = releasedRepository();
  repo.commit('docs: say so');
  const terminal = tagwrightInTerminal(repo.dir, ['release', '-i'], { env });
  await terminal.answer('❯   No release', KEY.down, KEY.enter, 'e', KEY.enter);
  await terminal.answer('│ Only this.', BACK, KEY.enter);
  expect(await terminal.exit()).toBe(0);
  expect(repo.read('.git/tagwright/edited-notes.md')).toBe('Only this.\n');
});

test('the forge gets the edited notes too', async () => {
  const repo = shop();
  const forge = await startForge('gitlab');
  forge.host(repo);
  const env = { ...forge.env, GIT_EDITOR: 'echo "Only this." >' };
  const terminal = tagwrightInTerminal(repo.dir, ['release', '-i'], { env });
  await terminal.answer('? Version', KEY.enter, 'e', KEY.enter);
  await terminal.answer('│ Only this.', KEY.enter, 'p', KEY.enter);
  expect(await terminal.exit(), terminal.screen).toBe(0);
  expect(forge.releases).toMatchObject([{ tag: 'v1.1.0', notes: 'Only this.' }]);
  expect(repo.read('CHANGELOG.md')).toMatch(/1\.1\.0.*\n\nOnly this\.\n\n## \[1\.0\.0\]/);
});

test('a branch that does not release is offered pre-releases, and Enter alone pushes nothing', async () => {
  const repo = shop();
  const remote = repo.addRemote();
  repo.branch('topic');
  const terminal = ask(repo, 80);
  expect(await open(terminal, 'Version', 'Another')).toMatch(/topic is not a release branch[\s\S]*❯ {3}1.1.0-rc.1/);
  terminal.type(KEY.enter, KEY.enter, KEY.enter);
  expect(await terminal.exit()).toBe(0);
  expect(terminal.screen).toMatch(/push --atomic origin topic v1.1.0-rc.1$/);
  expect(remote.git('for-each-ref')).toBe('');
});

test('"No" cancels, and a version on the command line is offered first', async () => {
  const repo = shop();
  const terminal = ask(repo, 80, 'major');
  await terminal.answer('❯   2.0.0 ', KEY.enter, 'n', KEY.enter);
  expect(await terminal.exit()).toBe(130);
  expect(repo.git('tag')).toBe('v1.0.0');
});

test('with no terminal it exits 2, and a version stands for --as', async () => {
  const repo = shop();
  expect(await call(repo.dir, ['release', '-i'])).toMatchObject({ status: 2, stdout: '' });
  expect((await call(repo.dir, ['release', 'minor', '--as', 'major'])).status).toBe(2);
  expect((await call(repo.dir, ['release', 'v2.0.0-rc.1'])).stderr).toContain('Did you mean "2.0.0 --pre rc"?');
  expect((await call(repo.dir, ['release', '3.0.0', '--dry-run'])).stdout).toContain('1.0.0 → 3.0.0');
  await call(repo.dir, ['release', 'patch']);
  expect(repo.git('tag')).toBe('v1.0.0\nv1.0.1');
});
