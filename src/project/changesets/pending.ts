import { unreadableConfig } from '../../core/errors/config.js';
import { causeOf } from '../../core/errors/error.js';
import type { Bump } from '../../core/message/level.js';
import type { PendingChangesets } from '../../core/release/changeset-files.js';
import { BUMPS } from '../../core/settings/spelling.js';
import { resolveIn } from '../../core/stamp/paths.js';
import { decodeText } from '../../core/text/encoding.js';
import type { Files } from '../../core/text/files.js';
import { isObject } from '../../core/text/is-object.js';
import { remembered } from '../../core/text/remembered.js';
import { parse } from '../../core/text/yaml.js';
import type { Changeset } from '../../core/version/changeset.js';
import { readDataIn } from '../../io/config/data-file.js';
import type { Project } from '../open.js';
import { listPackages } from '../packages.js';
import { fieldsOf, textOf, textsOf } from '../workspaces/manifests.js';
import { changesetPaths, FOLDER } from './folder.js';

/** A changeset, and the names in it that are of no package that is released. */
export interface Parsed extends Changeset {
  readonly strangers: readonly string[];
}

export interface Pending extends PendingChangesets {
  readonly changesets: readonly (Parsed & { readonly isPreReleased: boolean })[];
  /** The channel of Changesets' pre-release mode, while that is on. */
  readonly channel?: string;
  readonly warnings: readonly string[];
}

const PRE_MODE = `${FOLDER}/pre.json`;
const FRONT_MATTER = /^\s*---[ \t]*\n(?:([\s\S]*?)\n)??[ \t]*---[ \t]*(?:\n|$)/;

/** The changesets among the project's files. One that is only for packages that we do not release is left to wait. */
export const readPending: (project: Project) => Promise<Pending> = remembered(async (project: Project) => {
  const { files } = project;
  const parseFile = await changesetParser(project);
  const pre = fieldsOf(await readDataIn(files, PRE_MODE));
  const listed = new Set(textsOf(pre.changesets).map((id) => `${FOLDER}/${id}.md`));
  const all = changesetPaths(files).map((path) => ({
    ...parseFile(path, decodeText(files.read(path) ?? Buffer.alloc(0)).text),
    isPreReleased: listed.has(path) || path.startsWith(`${FOLDER}/pre/`),
  }));
  return {
    changesets: all.filter(({ bumps, strangers }) => bumps.length > 0 || strangers.length === 0),
    channel: pre.mode === 'pre' ? textOf(pre.tag) : undefined,
    endOfPreReleases: pre.mode === 'exit' ? PRE_MODE : undefined,
    warnings: all.flatMap(({ path, strangers }) =>
      strangers.map(
        (name) =>
          `${path} bumps "${name}", which is no package that is released. Correct the name, or add it to "packages".`,
      ),
    ),
  };
}, new WeakMap());

/** Reads a changeset's text, and throws where it is none. A repository with one version takes the bump of any name. */
export async function changesetParser(project: Project): Promise<(path: string, text: string) => Parsed> {
  const packages = await listPackages(project);
  const owners = new Map<string | undefined, string | undefined>();
  for (const { name, folder, formerly } of project.config.packages ? packages : []) {
    for (const known of [formerly?.name, name, await npmName(project.files, folder)]) owners.set(known, name);
  }
  const isKnown = (name: string): boolean => !project.config.packages || owners.has(name);
  return (path, written) => {
    const text = written.replace(/\r\n?/g, '\n');
    const [head, yaml = ''] = FRONT_MATTER.exec(text) ?? [];
    if (head === undefined)
      throw unreadableConfig(path, 'it does not start with its bumps between two lines of "---".');
    const bumps = bumpsIn(path, yaml);
    return {
      path,
      bumps: bumps.flatMap(([name, bump]) => (isKnown(name) ? { name: owners.get(name), bump } : [])),
      strangers: bumps.flatMap(([name]) => (isKnown(name) ? [] : name)),
      summary: text.slice(head.length).trim(),
    };
  };
}

function bumpsIn(path: string, yaml: string): [name: string, bump: Bump][] {
  let data: unknown;
  try {
    // The line of "---" counts in the place of an error.
    data = parse(`\n${yaml}`) ?? {};
  } catch (error) {
    throw unreadableConfig(path, causeOf(error));
  }
  if (!isObject(data)) throw unreadableConfig(path, 'its bumps are not lines such as "name": patch.');
  return Object.entries(data).map(([name, written]) => {
    const bump = BUMPS.find((level) => level === written);
    if (!bump) throw unreadableConfig(path, `the bump of "${name}" is not major, minor, patch or none.`);
    return [name, bump];
  });
}

async function npmName(files: Files, folder: string): Promise<string | undefined> {
  return textOf(fieldsOf(await readDataIn(files, resolveIn(folder, 'package.json'))).name);
}
