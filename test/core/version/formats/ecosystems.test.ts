import semver from 'semver';
import { expect, it } from 'vitest';
import { branchLabel } from '../../../../src/core/version/formats/label.js';
import { expectAscending, formatsOf } from './lifetimes.js';

it('gives the builds of a branch valid SemVer versions that sort in order', () =>
  expectAscending('SemVer', (pairs) => pairs.map(([a = '', b = '']) => semver.lt(a, b))));

it('spells one build in every format', () => {
  expect(formatsOf('1.5.0-feature-login.3', 'feature/login')).toEqual({
    SemVer: '1.5.0-feature-login.3',
    Pep440: '1.5.0.dev3',
    NuGet: '1.5.0-feature-login.3',
    Maven: '1.5.0-alpha.0.3-feature-login',
    Composer: '1.5.0-alpha.0.3+feature-login',
    Docker: '1.5.0-feature-login.3',
    Debian: '1.5.0~feature.login.3',
    Source: 'feature-login-202507301906-3f9a7c1d',
    Calendar: '2025.07.30.19.06.3f9a7c1d',
  });
});

it.each([
  ['1.5.0-alpha.1', '1.5.0a1'],
  ['1.5.0-RC2', '1.5.0rc2'],
  ['1.5.0-beta', '1.5.0b0'],
  ['1.5.0-beta.1.7', '1.5.0b2.dev7'],
  ['1.5.0-next.4', '1.5.0.dev4'],
])('spells %s as %s for Python', (version, spelt) => expect(formatsOf(version).Pep440).toBe(spelt));

it("keeps a workflow's long label within the limits of nuget.org and Docker", () => {
  const { NuGet, Docker } = formatsOf(`10.20.30-${'long-name'.repeat(20)}.1234`);
  expect(NuGet).toMatch(/^.{1,59}\.1234$/);
  expect(Docker).toMatch(/^\w[\w.-]{0,122}\.1234$/);
});

it.each([
  ['feature/Log in', 'feature-log-in'],
  ['pull/12/merge', 'pr-12'],
  ['a$(x)', 'a-x'],
  ['-x', 'x'],
  ['007', 'branch-007'],
  ['café', 'cafe'],
  ['one\ntwo', 'one-two'],
  [undefined, 'detached'],
])('labels the branch %j as %s', (branch, label) => expect(branchLabel(branch)).toBe(label));

it.each([
  ['機能/検索', '機能/設定'],
  ['dependabot/npm_and_yarn/typescript-5.9.2', 'dependabot/npm_and_yarn/typescript-5.9.3'],
])('tells %s from %s, though the label cannot hold the difference', (one, other) => {
  expect(branchLabel(one)).not.toBe(branchLabel(other));
  expect(branchLabel(one)).toMatch(/^[a-z][a-z\d-]{0,31}$/);
});
