import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { run } from '../support/cli.js';
import { dependOnTagwright, pullRequest, RISKY_TITLE, recipe } from './pull-request.js';

const SYSTEMS = [
  {
    name: 'GitLab CI',
    checksTitle: true,
    commands: (text: string) => [...parse(text).tagwright.script, 'cat version.env'],
    variables: (base: string, title: string) => ({
      GITLAB_CI: 'true',
      CI_MERGE_REQUEST_IID: '12',
      CI_MERGE_REQUEST_DIFF_BASE_SHA: base,
      CI_MERGE_REQUEST_TITLE: `Draft: ${title}`,
    }),
    version: /^TAGWRIGHT_SEMVER=1\.1\.0-\S*12/m,
  },
  {
    name: 'Azure Pipelines',
    checksTitle: false,
    commands: (text: string) => parse(text).steps.flatMap((step: { bash?: string }) => step.bash ?? []),
    variables: () => ({
      TF_BUILD: 'True',
      BUILD_SOURCEBRANCH: 'refs/pull/12/merge',
      SYSTEM_PULLREQUEST_TARGETBRANCH: 'refs/heads/main',
    }),
    version: /variable=TAGWRIGHT_SEMVER.*\]1\.1\.0-\S*12/,
  },
  {
    name: 'Jenkins',
    checksTitle: true,
    commands: (text: string) => Array.from(text.matchAll(/\bsh(?: |\(script: )'(.*?)'/g), ([, line]) => line),
    variables: (_: string, title: string) => ({
      JENKINS_URL: 'https://example.com/',
      CHANGE_ID: '12',
      CHANGE_TARGET: 'main',
      CHANGE_TITLE: title,
    }),
    version: /^1\.1\.0-\S*12/m,
  },
];

describe.each(SYSTEMS)('the recipe for $name', ({ name, checksTitle, commands, variables, version }) => {
  function build(message: string, title: string, install: 'project' | 'global' = 'global') {
    const { checkout, base } = pullRequest(message);
    if (install === 'project') dependOnTagwright(checkout);
    const written = commands(recipe(name)).join('\n');
    // The page says to leave these out after a global install.
    const script = install === 'project' ? written : written.replace(/npm ci|npx --no -- /g, '');
    const { status, stdout, stderr } = run(checkout.dir, 'sh', ['-ec', script], { env: variables(base, title) });
    return { status, output: stdout + stderr, checkout };
  }

  it('passes a sound pull request, keeps its title as text, and gives the version', () => {
    const { status, output, checkout } = build('feat: add search', RISKY_TITLE, 'project');
    expect(output).toMatch(version);
    expect(output).toContain('1 commit checked');
    expect(status).toBe(0);
    expect(checkout.has('ran')).toBe(false);
  });

  it('fails on a commit', () => {
    const { status, output } = build('feet: add search', 'feat: add search');
    expect(output).toContain('type-enum');
    expect(status).toBe(1);
  });

  if (checksTitle) {
    it('fails on the title', () => {
      const { status, output } = build('feat: add search', 'Search');
      expect(output).toContain('type-empty');
      expect(status).toBe(1);
    });
  }
});
