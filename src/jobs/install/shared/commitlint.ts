import { existsSync } from 'node:fs';
import { basename, join, posix, sep } from 'node:path';
import { decodeText, encodeText } from '../../../core/text/encoding.js';
import { configFileIn, DATA_FILES, SCRIPT_FILES } from '../../../io/config/commitlint/find.js';
import { readBytes, readText } from '../files.js';
import { fromRoot } from '../places.js';
import { type FileStep, fileSteps, type Plan } from '../plan.js';
import { earlierFolder, type Site } from '../site.js';
import { findCommitlintLine, noteCommitlint } from './husky-hook.js';
import { findLefthookFile } from './lefthook.js';

const RULES_FILE = '.commitlintrc.json';

/** Takes commitlint out of a hook that is not husky's, where it would refuse what tagwright accepts. */
export function planEarlierCommitlint(site: Site): Plan<FileStep> {
  const { root, commonDir } = site.repository;
  if (site.husky?.isUsers) return { steps: [], notes: [] };
  const path = join(earlierFolder(site), 'commit-msg');
  const saved = decodeText(readBytes(path) ?? Buffer.alloc(0));
  // A folder outside the repository serves other repositories too.
  const isInside = [root, commonDir].some((folder) => path.startsWith(folder + sep));
  const line = isInside ? findCommitlintLine(saved.text) : undefined;
  const replace = (each: string): string => (each === line ? each.replace(/\S.*/, ': # tagwright checks this') : each);
  const text = saved.text.split('\n').map(replace).join('\n');

  const configurations = [findLefthookFile(root) ?? [], '.pre-commit-config.yaml'].flat();
  const others = configurations.map((name) => [name, readText(join(root, name)) ?? ''] as const);
  return {
    steps: line
      ? fileSteps(path, encodeText({ ...saved, text }), { says: `tagwright runs in place of: ${line.trim()}` })
      : [],
    notes: [[fromRoot(site.repository, path), text] as const, ...others].flatMap(([name, each]) =>
      noteCommitlint(name, each),
    ),
  };
}

/** Hooks and commands look for rules in the root, so rules that are kept elsewhere get a pointer there. */
export async function planRules(site: Site): Promise<Plan<FileStep>> {
  const { root } = site.repository;
  const files = [...DATA_FILES, ...SCRIPT_FILES];
  const hooks = [site.husky ? [join(root, site.husky.folder)] : [], earlierFolder(site)].flat();
  const line = findCommitlintLine(hooks.map((place) => readText(join(place, 'commit-msg'))).join('\n'));
  const folder = /\bcd ["']?([^"'&]+?)["']? &&/.exec(line ?? '')?.[1] ?? site.packageFolder ?? '.';
  const named = /\s(?:--config|-g)[ =](?:"([^"]+)"|'([^']+)'|(\S+))/
    .exec(line ?? '')
    ?.slice(1)
    .find(Boolean);
  const beside = folder === '.' ? undefined : (await configFileIn(join(root, folder), files, root))?.path;
  const kept = named
    ? [posix.join(folder, named), posix.normalize(named)].find((path) => existsSync(join(root, path)))
    : beside && posix.join(folder, basename(beside));
  const lost = line?.match(/(?<=\s)(?:--strict|--extends|--parser-preset|--help-url|-[sxpH])\b/g) ?? [];
  const notes = lost.map(
    (flag) => `commitlint was run with ${flag}, and the hook is not. Set the same in the commitlint configuration.`,
  );
  if (named && !kept) notes.push(`The rules in ${named} were not found. Have ${RULES_FILE} extend them.`);
  if (!kept) return { steps: [], notes };

  const inRoot = await configFileIn(root, files);
  if (inRoot) {
    const isOverruled = named && inRoot.name !== kept;
    return {
      steps: [],
      notes: isOverruled ? [...notes, `The hook now takes its rules from ${inRoot.name}, not ${kept}.`] : notes,
    };
  }
  const pointer = `{ "extends": [${JSON.stringify(`./${kept}`)}] }\n`;
  return { steps: fileSteps(join(root, RULES_FILE), pointer, { says: `takes the rules from ${kept}` }), notes };
}
