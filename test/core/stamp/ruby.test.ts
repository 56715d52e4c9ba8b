import { expect, it } from 'vitest';
import { stamp, stampPackages } from '../../support/stamping.js';

const gemspec = (name: string, ...lines: string[]) =>
  `Gem::Specification.new do |s|\n  s.name = "${name}"\n  s.required_ruby_version = "1.2.3"\n  ${lines.join('\n  ')}\nend\n`;
const constant = (version: string) => `module Shop\n  # VERSION = "1.2.3"\n  VERSION = '${version}'.freeze\nend\n`;
const lock = (version: string) => `PATH
  remote: .
  specs:
    shop-web (${version})
      rack (= 1.2.3)
    shop-web (${version}-java)

GEM
  specs:
    rack (1.2.3)
    shop-theme (1.2.3)
      shop-web (>= 1.0.0)

DEPENDENCIES
  shop-web!

CHECKSUMS
  rack (1.2.3) sha256=abc
  shop-web (${version})
`;

const LAYOUTS: Record<string, (version: string) => Record<string, string>> = {
  'its gemspec': (version) => ({ 'a.gemspec': gemspec('shop-web', `s.version = "${version}"`) }),
  'a file that is required': (version) => ({
    'a.gemspec': `require File.expand_path('../src/version', __FILE__)\n${gemspec('shop-web')}`,
    'src/version.rb': constant(version),
  }),
  'the usual place': (version) => ({ 'a.gemspec': gemspec('shop-web'), 'lib/shop/web/version.rb': constant(version) }),
  'a module of another name': (version) => ({
    'a.gemspec': gemspec('shop-web'),
    'lib/store/version.rb': constant(version),
    'lib/store/protocol/version.rb': constant('4.0.0'),
  }),
  'a VERSION file': (version) => ({
    'a.gemspec': gemspec('shop-web', 's.version = File.read("VERSION").strip'),
    VERSION: `${version}\n`,
  }),
};

it.each(Object.entries(LAYOUTS))("stamps a gem's version in %s, and in Gemfile.lock", async (_, layout) => {
  const files = (version: string) => ({ ...layout(version), 'Gemfile.lock': lock(version) });
  const { changed, passedOver } = await stamp(files('1.2.3'), { version: '1.3.0-rc.1' });
  expect({ ...files('1.2.3'), ...changed }).toEqual(files('1.3.0.rc.1'));
  expect(passedOver).toEqual([]);
  const released = await stamp(files('1.3.0.rc.1'), { current: ['1.3.0-rc.1', '1.2.3'] });
  expect(released.changed['Gemfile.lock']).toBe(lock('1.3.0'));
});

it('brings Gemfile.lock up to a version.rb that is named in "files"', async () => {
  const path = 'lib/shop/web/version.rb';
  const files = { 'a.gemspec': gemspec('shop-web'), [path]: constant('1.2.3'), 'Gemfile.lock': lock('1.2.3') };
  const { changed } = await stamp(files, { files: [path] });
  expect(changed).toEqual({ [path]: constant('1.3.0'), 'Gemfile.lock': lock('1.3.0') });
});

it.each([
  [['= 1.2.3'], '1.3.0', ['= 1.3.0']],
  [['~> 1.2'], '1.3.0', ['~> 1.2']],
  [['~> 1.2'], '2.0.0', ['~> 2.0']],
  [['>= 1.2.0', '< 2'], '2.0.0', ['>= 2.0.0', '< 3']],
  [['~> 0.9'], '2.0.0', ['~> 0.9']],
])("follows a sibling gem's %j to %s as %j", async (before, version, after) => {
  const files = (held: string, bounds: string[]) => ({
    'base/base.gemspec': gemspec('base', `s.version = "${held}"`),
    'app/app.gemspec': gemspec('app', `s.add_runtime_dependency("base", "${bounds.join('", "')}")`),
    'Gemfile.lock': `PATH\n  specs:\n    app (0.1.0)\n      base (${bounds.join(', ')})\n    base (${held})\n`,
  });
  const { changed } = await stampPackages(files('1.2.3', before), { base: version, app: null });
  expect({ ...files('1.2.3', before), ...changed }).toEqual(files(version, after));
});
