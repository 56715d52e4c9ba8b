import { existsSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { causeOf } from '../../core/errors/error.js';
import { missingAssemblyInfo, notAssemblyInfo, unreadableVersionFile } from '../../core/errors/stamp.js';
import type { FileEdit } from '../../core/stamp/edit.js';
import type { PassedOverFile, VersionFilesPlan } from '../../core/stamp/plan.js';
import { editOf } from '../../core/stamp/version-files.js';
import type { Variables } from '../../core/version/formats/template.js';
import { diskFiles } from '../../io/disk/files.js';
import { warn } from '../../io/terminal/output.js';
import { openReader, type Reader } from '../../project/version-files/reader.js';
import { emptyAssemblyInfo, stampAssemblyInfo } from './stamp/assembly-info.js';
import { stampProjectFile } from './stamp/project-file.js';
import { wixInclude } from './stamp/wix.js';

const WIX_FILE = 'GitVersion_WixVersion.wxi';

// GitVersion works from the folder that it is pointed at, so here the paths of edits are from `folder`.

/** `/updateassemblyinfo`: the files that are named, or else every AssemblyInfo file under `folder`. */
export async function planAssemblyInfo(
  folder: string,
  variables: Variables,
  { files = [], ensure = false }: { readonly files?: readonly string[]; readonly ensure?: boolean } = {},
): Promise<VersionFilesPlan> {
  const reader = openReader(diskFiles(folder));
  const edits: FileEdit[] = [];
  for (const path of await namedOrAll(reader, folder, files, '**/AssemblyInfo.{cs,fs,vb}')) {
    if (!/\.(cs|fs|vb)$/i.test(path)) throw notAssemblyInfo(path);
    if (existsSync(join(folder, path))) {
      const file = await reader.read(path);
      edits.push(...editOf(file, stampAssemblyInfo(path, file.text, variables)));
    } else if (ensure) {
      const text = stampAssemblyInfo(path, emptyAssemblyInfo(path), variables);
      edits.push({ path, before: undefined, after: Buffer.from(text) });
    } else {
      throw missingAssemblyInfo(path);
    }
  }
  return { edits, passedOver: [] };
}

/** `/updateprojectfiles`: the projects that are named, or else every one under `folder`. */
export async function planProjectFiles(
  folder: string,
  variables: Variables,
  files: readonly string[] = [],
): Promise<VersionFilesPlan> {
  const reader = openReader(diskFiles(folder));
  const edits: FileEdit[] = [];
  const passedOver: PassedOverFile[] = [];
  for (const path of await namedOrAll(reader, folder, files, '**/*.{cs,fs,vb}proj')) {
    const file = await reader.read(path);
    try {
      const outcome = stampProjectFile(file.text, variables);
      if ('why' in outcome) passedOver.push({ path, why: outcome.why });
      else edits.push(...editOf(file, outcome.text));
    } catch (error) {
      throw unreadableVersionFile(path, causeOf(error));
    }
  }
  return { edits, passedOver };
}

/** `/updatewixversionfile`. */
export async function planWixFile(folder: string, variables: Variables): Promise<VersionFilesPlan> {
  const reader = openReader(diskFiles(folder));
  const before = reader.isFile(WIX_FILE) ? (await reader.read(WIX_FILE)).bytes : undefined;
  return { edits: [{ path: WIX_FILE, before, after: Buffer.from(wixInclude(variables)) }], passedOver: [] };
}

async function namedOrAll(reader: Reader, folder: string, named: readonly string[], all: string): Promise<string[]> {
  const fromFolder = (path: string): string =>
    relative(folder, resolve(folder, path.replaceAll('\\', '/'))).replaceAll('\\', '/');
  if (named.length > 0) return [...new Set(named.map(fromFolder))];
  const found = await reader.expand('', [all], 'files');
  if (found.length === 0) warn(`No file matches ${all}, so the version was written into none.`);
  return found;
}
