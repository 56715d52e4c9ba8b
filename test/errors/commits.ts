import { expect } from 'vitest';
import { editText } from '../../src/io/git/own-commit.js';
import { openRepository } from '../../src/io/git/repository.js';
import { writeHook } from '../support/hooks.js';
import { KEY, tagwrightInTerminal } from '../support/terminal.js';
import { type Cases, editing, retyping, type User } from './user.js';

const COMMIT = 'commit --type fix --message trim';
const ANSWERED = { commit: COMMIT };
const LINT = 'lint --edit message.txt';

/** Runs a command that asks, and answers each question in turn. */
async function onTerminal({ repo }: User, line: string, ...answers: [string, string][]) {
  const terminal = tagwrightInTerminal(repo.dir, line.replace(/^npx tagwright /, '').split(' '));
  for (const [question, keys] of answers) await terminal.answer(question, keys);
  // The built command is on the PATH, so it puts nothing in front.
  return { status: await terminal.exit(), stderr: terminal.screen.replaceAll(': tagwright', ': npx tagwright') };
}

const stage = ({ repo }: User) => repo.stage({ 'a.txt': '' });
const subject = ({ repo }: User) => repo.git('log', '-1', '--format=%s');

export const commits: Cases = {
  async 'message-unreadable'(user) {
    await user.meets('lint --edit mesage.txt', 'Name the file');
    user.repo.write('message.txt', 'fix: trim');
    user.retypes(LINT);
  },
  'message-too-large': editing('message.txt', `fix: trim\n\n${'log\n'.repeat(2 ** 19)}`, LINT, 'Logs', 'fix: trim'),
  async 'unknown-encoding'(user) {
    user.env.GIT_CONFIG_GLOBAL = user.repo.path('.git/global');
    user.repo.write('.git/global', '[i18n]\ncommitEncoding = klingon\n');
    user.repo.write('message.txt', 'fix: trim é');
    await user.meets(LINT);
    await user.follows('i18n');
  },
  async 'no-draft'(user) {
    stage(user);
    await user.meets('commit --retry');
    await user.follows('commit', ANSWERED);
    user.retypes('lint --last');
  },
  async 'unreadable-draft'(user) {
    stage(user);
    user.repo.write('.git/tagwright-draft.json', '{');
    await user.meets('commit --retry');
    await user.follows('commit', ANSWERED);
    user.retypes('lint --last');
  },
  async 'no-terminal'(user) {
    stage(user);
    await user.meets('commit');
    await user.follows('--type', { TYPE: 'fix', SUBJECT: 'trim' });
    user.retypes(() => expect(subject(user)).toBe('fix: trim'));
  },
  'nothing-staged': [
    retyping(COMMIT, 'add --allow-empty', `${COMMIT} --allow-empty`),
    async (user) => {
      user.repo.write('a.txt', '');
      await user.meets(COMMIT);
      await user.follows('git add');
      user.retypes(() => expect(subject(user)).toBe('fix: trim'));
    },
  ],
  async 'unmerged-files'(user) {
    user.repo.branch('topic');
    user.repo.commit('fix: one', { 'notes.txt': 'one' });
    user.repo.switch('main');
    user.repo.commit('fix: two', { 'notes.txt': 'two' });
    user.shell('git merge --squash topic');
    await user.meets(COMMIT, 'Resolve them');
    user.repo.write('notes.txt', 'both');
    await user.follows('git add');
  },
  async 'message-refused'(user) {
    stage(user);
    await user.meets('commit --type feet --message walk');
    const line = user.advice('--retry');
    user.retypes(() => onTerminal(user, line, ['? Type', `feat${KEY.enter}`], ['? Commit?', KEY.enter]));
  },
  async 'commit-failed'(user) {
    stage(user);
    writeHook(user.repo, '.git/hooks/pre-commit', 'rm "$0"; exit 1');
    await user.meets(COMMIT);
    await user.follows('--retry');
    user.retypes(() => expect(subject(user)).toBe('fix: trim'));
  },
  async cancelled(user) {
    stage(user);
    await user.meets(() =>
      onTerminal(user, 'commit --type fix', ['? Scope', `${KEY.enter}trim`], ['trim', KEY.ctrl('c')]),
    );
    await user.follows('--retry');
    user.retypes(() => expect(subject(user)).toBe('fix: trim'));
  },
  async 'editor-failed'(user) {
    user.repo.git('config', 'core.editor', 'false');
    await user.meets(() => editText(openRepository(user.repo.dir), 'fix: trim'));
    await user.follows('core.editor', { COMMAND: 'true' });
  },
  async 'unknown-branch'(user) {
    await user.meets('reword mian');
    await user.follows('git branch');
    user.retypes('reword main');
  },
  async 'commit-pushed'(user) {
    user.repo.commit('feet: walk');
    user.addRemote();
    await user.meets('reword');
    const advised = /"corrections": .*/.exec(user.printed)?.[0].replace('MESSAGE', 'feat: walk');
    user.repo.write('.tagwrightrc.json', `{ ${advised} }`);
  },
  async 'commit-tagged'(user) {
    user.repo.commit('fix:trim');
    await user.does('release');
    await user.meets('reword');
    await user.follows('--undo');
  },
  async 'no-obvious-repair'(user) {
    user.repo.commit('walk');
    await user.meets('reword');
    const line = user.advice('reword');
    await user.does(() => onTerminal(user, line, ['? Type', `feat${KEY.enter}`], ['? Reword?', KEY.enter]));
  },
  async 'reword-unsigned'(user) {
    user.repo.commit('fix:trim');
    signWithOneKey(user, 'commit.gpgSign');
    await user.meets('reword');
    await user.follows('signingKey', { KEY: 'held' });
  },
};

/** Stands in for gpg, and holds only the key "held". */
export function signWithOneKey({ repo }: User, setting: string) {
  const sign = `printf '\\n[GNUPG:] SIG_CREATED \\n' >&2; printf -- '-----BEGIN PGP SIGNATURE-----\\n\\n-----END PGP SIGNATURE-----\\n'`;
  writeHook(
    repo,
    '.git/gpg',
    `cat >/dev/null; case "$*" in *held) ${sign} ;; *) echo 'No secret key' >&2; exit 2 ;; esac`,
  );
  repo.git('config', 'gpg.program', repo.path('.git/gpg'));
  repo.git('config', setting, 'true');
}
