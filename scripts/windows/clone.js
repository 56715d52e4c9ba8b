// What loop.js works with: a repository with the settings of Git for Windows, and the command that it is to try.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { after } from 'node:test';

const entry = resolve(process.argv[2] ?? 'bin/tagwright.js');
const [program, ...start] = entry.endsWith('.exe') ? [entry] : [process.execPath, entry];
const gitProgram = process.env.PATH.split(delimiter)
  .map((folder) => join(folder, 'git.exe'))
  .find(existsSync);
const home = mkdtempSync(join(tmpdir(), 'tagwright '));
after(() => rmSync(home, { recursive: true, force: true, maxRetries: 3 }));

const SETTINGS = `[user]
name = Tester
email = tester@example.com
[core]
autocrlf = true
[maintenance]
auto = false
`;
writeFileSync(join(home, 'gitconfig'), SETTINGS);
const env = { ...process.env, GIT_CONFIG_GLOBAL: join(home, 'gitconfig'), GIT_CONFIG_NOSYSTEM: '1', NO_COLOR: '1' };
// On a CI system these would name a branch, and a file for the outputs.
for (const name of Object.keys(env)) if (/^(?:CI$|GITHUB_)/.test(name)) delete env[name];

/** A package that was released as 1.0.0, and has had a feature since. Its files have CRLF. */
export function newClone(settings, files = {}) {
  const root = mkdtempSync(join(home, 'Café '));
  const path = (name) => join(root, name);
  const write = (name, content) => {
    mkdirSync(join(path(name), '..'), { recursive: true });
    writeFileSync(path(name), content.replaceAll('\n', '\r\n'));
  };
  const git = (...args) => {
    const { status, stdout, stderr } = spawnSync(gitProgram, args, { cwd: root, env, encoding: 'utf8' });
    assert.equal(status, 0, stderr);
    return stdout.trim();
  };
  const attempt = async (...args) => {
    const child = spawn(program, [...start, ...args], { cwd: root, env, stdio: ['ignore', 'pipe', 'pipe'] });
    const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')]);
    return { status, stdout, stderr };
  };
  const tagwright = async (...args) => {
    const { status, stdout, stderr } = await attempt(...args);
    assert.equal(status, 0, stdout + stderr);
    return stdout.trim();
  };

  git('init', '--initial-branch=main');
  write('package.json', '{\n  "name": "shop",\n  "version": "1.0.0"\n}\n');
  if (settings) write('.tagwrightrc.json', JSON.stringify(settings));
  for (const [name, content] of Object.entries(files)) write(name, content);
  git('add', '.');
  git('commit', '--message=chore: start');
  git('tag', 'v1.0.0');
  git('commit', '--allow-empty', '--message=feat: search');
  return { path, write, read: (name) => readFileSync(path(name), 'utf8'), git, attempt, tagwright };
}
