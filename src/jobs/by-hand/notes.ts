import { join, relative } from 'node:path';
import { lockstepRoot } from '../../core/packages/entries.js';
import { tagPrefixesOf } from '../../core/release/changelog.js';
import { type Changelogs, type Sheet, sheetsOf, sheetWarnings, withSheets } from '../../core/release/edited-notes.js';
import type { Plan } from '../../core/release/plan.js';
import type { VersionFacts } from '../../core/version/next.js';
import { changelogPaths, type Package } from '../../core/version/package.js';
import { pathToWrite } from '../../io/disk/real-path.js';
import { replaceFile } from '../../io/disk/replace-file.js';
import type { Repository } from '../../io/git/repository.js';

/** What the user has written, which outlasts a change of version, and a release that does not come about. */
export class EditedNotes {
  /** By package. Each keeps the version that it was written for. */
  private readonly edited = new Map<string | undefined, Sheet>();

  constructor(
    private readonly repository: Repository,
    private readonly facts: Pick<VersionFacts, 'config' | 'packages'>,
  ) {}

  sheets(plan: Plan): Sheet[] {
    return sheetsOf(plan, this.changelogs(plan)).map((sheet) => ({
      ...sheet,
      text: this.edited.get(sheet.name)?.text ?? sheet.text,
    }));
  }

  set(sheet: Sheet, text: string): void {
    if (text !== sheet.text) this.edited.set(sheet.name, { ...sheet, text });
  }

  warnings(plan: Plan): string[] {
    return this.sheets(plan).flatMap((sheet) => {
      const [{ version }, written] = [sheet, this.edited.get(sheet.name)?.version];
      if (written === undefined) return [];
      return [
        ...(written === version ? [] : [`You edited the notes for ${written}. Check that they fit ${version}.`]),
        ...sheetWarnings(plan, sheet),
      ];
    });
  }

  applyTo(plan: Plan, as: string | undefined): Plan {
    const sheets = this.sheets(plan).filter(({ name }) => this.edited.has(name));
    return withSheets(plan, sheets, as);
  }

  /** Writes them to a file, if there are any, and gives its path. */
  save(): string | undefined {
    if (this.edited.size === 0) return undefined;
    const file = join(this.repository.gitDir, 'tagwright', 'edited-notes.md');
    const texts = [...this.edited.values()].map(({ name, text }) => `${name ? `## ${name}\n\n` : ''}${text}\n`);
    replaceFile(file, texts.join('\n'));
    return relative(process.cwd(), file);
  }

  private changelogs({ edits, releases }: Plan): Changelogs {
    const { config, packages } = this.facts;
    const pathsOf = (item: Package | undefined): string[] =>
      (item && edits.length > 0 ? changelogPaths(config, item) : []).map((path) =>
        pathToWrite(this.repository.root, path),
      );
    const root = pathsOf(lockstepRoot(config, packages));
    const all = [root, ...releases.map(({ decision }) => pathsOf(decision.package))];
    return {
      of: (decision) => pathsOf(decision.package)[0],
      prefixes: (decision) => tagPrefixesOf(this.facts, decision.package),
      root: root[0],
      copiesOf: (changelog) => all.find(([path]) => path === changelog)?.slice(1),
    };
  }
}
