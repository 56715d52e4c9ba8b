import type { Files } from './finding.js';

/** Release tools whose settings cannot be carried over: a name, a file, and what shows that a shared file is theirs. */
const TOOLS: readonly (readonly [string, string, RegExp?])[] = [
  ['Nx Release', 'nx.json', /^\s{0,4}"release"\s*:\s*\{/m],
  ['auto', '.autorc'],
  ['auto', '.autorc.json'],
  ['beachball', 'beachball.config.js'],
  ['bumpp', 'bump.config.ts'],
  ['changelogen', 'changelog.config.ts'],
  ['np', '.np-config.json'],
  ['Rush', 'common/config/rush/version-policies.json'],
  ["release-please's app", '.github/release-please.yml'],
  ['Release Drafter', '.github/release-drafter.yml'],
  ['tagpr', '.tagpr'],
  ['Changie', '.changie.yaml'],
  ['git-cliff', 'cliff.toml'],
  ['Cocogitto', 'cog.toml'],
  ['Knope', 'knope.toml'],
  ['release-plz', 'release-plz.toml'],
  ['release-plz', '.release-plz.toml'],
  ['cargo-release', 'release.toml'],
  ['cargo-release', 'Cargo.toml', /^\[(?:package|workspace)\.metadata\.release\]/m],
  ['tbump', 'tbump.toml'],
  ['tbump', 'pyproject.toml', /^\[tool\.tbump[.\]]/m],
  ['bumpver', 'pyproject.toml', /^\[tool\.bumpver\]/m],
  ['Towncrier', 'pyproject.toml', /^\[tool\.towncrier\]/m],
  ['the Maven Release Plugin', 'pom.xml', /<artifactId>maven-release-plugin</],
  ['JReleaser', 'jreleaser.yml'],
  ['Nerdbank.GitVersioning', 'version.json', /Nerdbank|publicReleaseRefSpec/],
  ['Versionize', '.versionize'],
  ['Melos', 'melos.yaml'],
  ['git_ops', 'config/config.exs', /config :git_ops\b/],
];

export function unreadTools(files: Files): { tool: string; file: string }[] {
  return TOOLS.flatMap(([tool, file, sign]) => {
    const text = files.text(file);
    return text === undefined || sign?.test(text) === false ? [] : { tool, file };
  });
}
