import { renameSync } from 'node:fs';
import { ciAgent } from '../support/ci-agent.js';
import { init, tryPush } from '../support/hooks.js';
import { type Cases, editing, retyping, setting } from './user.js';

const RULES = '{ "rules": { "type-empty": [2, "never"] } }';
const DRY_RUN = 'release --dry-run';

export const settings: Cases = {
  'config-unreadable': setting('{ "tagFormat": ', 'next', 'Fix the file', {}),
  'config-invalid': setting({ tagformat: 'v{version}' }, 'next', '"tagFormat"', { tagFormat: 'v{version}' }),
  'config-too-large': setting(`{}${' '.repeat(2 ** 20)}`, 'next', 'trim it', {}),
  async 'config-ambiguous'(user) {
    user.repo.configure({});
    user.repo.write('package.json', '{ "tagwright": {} }');
    await user.meets('next', 'remove the rest');
    user.remove('.tagwrightrc.json');
  },
  async 'config-module-missing'(user) {
    user.repo.write('.commitlintrc.json', '{ "extends": ["@shop/commitlint-config"] }');
    // A folder stands in for the registry.
    user.repo.write('rules/package.json', '{ "name": "@shop/commitlint-config", "version": "1.0.0" }');
    user.repo.write('rules/index.js', `module.exports = ${RULES};`);
    await user.meets('lint --last');
    await user.follows('npm install', { '@shop/commitlint-config': '--offline ./rules' });
  },
  async 'config-module-style'(user) {
    user.repo.write('package.json', '{ "type": "module" }');
    user.repo.write('commitlint.config.js', `module.exports = ${RULES};`);
    await user.meets(() => user.repo.tagwright('lint', '--last'), 'Rename it to end in .cjs');
    renameSync(user.repo.path('commitlint.config.js'), user.repo.path('commitlint.config.cjs'));
  },
  async 'config-runs-code'(user) {
    user.repo.commit('chore: add rules', { 'commitlint.config.cjs': 'module.exports = {};' });
    const server = user.repo.addRemote();
    user.repo.git('push', 'origin', 'main');
    await init(server, '--server');
    user.repo.commit('fix: trim');
    const push = () => {
      const { status, stderr } = tryPush(user.repo);
      return { status, stderr: stderr.replace(/^remote: | +$/gm, '') };
    };
    await user.meets(push, "put a configuration in the bare repository's folder");
    server.write('.commitlintrc.json', RULES);
  },
  async 'template-missing'(user) {
    await user.meets('changelog --template notes.liquid', 'Check the path');
    user.retypes('changelog --template notes.txt');
  },
  async 'template-broken'(user) {
    user.repo.configure({ changelog: { template: 'notes.txt' } });
    user.repo.write('notes.txt', '{{ verison }}');
    await user.meets('changelog');
    await user.follows('changelog --json');
    user.repo.write('notes.txt', '{{ version }}');
  },
  'version-file-missing': setting({ files: ['pakage.json'] }, DRY_RUN, 'Correct the path', { files: ['package.json'] }),
  async 'version-not-in-file'(user) {
    user.repo.configure({ files: ['notes.txt'] });
    await user.meets(DRY_RUN, 'Put the current version in the file');
    user.repo.commit('chore: name the version', { 'notes.txt': '1.0.0\n' });
  },
  async 'version-file-unreadable'(user) {
    user.repo.commit('chore: add a crate', { 'Cargo.toml': '[package\nversion = "1.0.0"\n' });
    await user.meets(DRY_RUN, 'name the files that hold the version in "files"');
    user.repo.configure({ files: ['package.json'] });
  },
  async 'version-file-shared'(user) {
    const packages = { jar: { paths: ['jar'], files: ['/VERSION'] }, tin: { paths: ['tin'], files: ['/VERSION'] } };
    user.repo.configure({ packages, tagFormat: '{name}@{version}' });
    for (const name of ['jar', 'tin']) user.repo.tag(`${name}@1.0.0`);
    user.repo.commit('feat: add a lid', { 'jar/lid': '', VERSION: '1.0.0\n' });
    user.repo.commit('fix: stop the rust', { 'tin/paint': '' });
    await user.meets(DRY_RUN, 'set "versioning" to "fixed"');
    user.repo.configure({ packages, tagFormat: '{name}@{version}', versioning: 'fixed' });
  },
  'assembly-info-missing': retyping(
    'gitversion /updateassemblyinfo Info.cs',
    'add /ensureassemblyinfo',
    'gitversion /updateassemblyinfo Info.cs /ensureassemblyinfo',
  ),
  'assembly-info-language': retyping(
    'gitversion /updateassemblyinfo Info.txt /ensureassemblyinfo',
    'ends in .cs',
    'gitversion /updateassemblyinfo Info.cs /ensureassemblyinfo',
  ),
  'unknown-variable': [
    retyping('describe --variable SemVr', '"SemVer"', 'describe --variable SemVer'),
    retyping('gitversion -v NuGetVersion', 'Add --compat 5', 'gitversion -v NuGetVersion --compat 5'),
  ],
  'unknown-format': retyping('describe --format dockr', '"docker"', 'describe --format docker'),
  'unset-variable': retyping(
    'describe --format {env:SHOP}',
    '{env:SHOP ?? "none"}',
    `describe --format '{env:SHOP ?? "none"}'`,
  ),
  'invalid-template': retyping(`describe --format '{Major ?? }'`, 'Write {Variable}', 'describe --format {Major}'),
  async 'not-in-ci'(user) {
    await user.meets('describe --output github', 'pass it in');
    user.env = { GITHUB_OUTPUT: user.repo.path('.git/output'), GITHUB_ENV: user.repo.path('.git/env') };
  },
  async 'ci-unreachable'(user) {
    user.env.APPVEYOR_API_URL = (await ciAgent(502)).url;
    await user.meets('describe --output appveyor', 'APPVEYOR_API_URL leads to the agent');
    user.env.APPVEYOR_API_URL = (await ciAgent(204)).url;
  },
  async 'clone-first'(user) {
    await user.meets(`gitversion --url ${user.repo.dir}`);
    await user.follows('git clone', { URL: user.repo.dir, FOLDER: 'copy' });
    user.retypes('gitversion copy');
  },
  'gitversion-mixed': editing(
    'GitVersion.yml',
    'workflow: GitHubFlow/v1\nbranches: { main: { tag: beta } }',
    'gitversion',
    /Replace "tag" with "?label/,
    'workflow: GitHubFlow/v1\nbranches: { main: { label: beta } }',
  ),
};
