import { join, posix } from 'node:path';
import { invalidConfig } from '../../../core/errors/config.js';
import { decodeText, encodeText } from '../../../core/text/encoding.js';
import { isObject } from '../../../core/text/is-object.js';
import { readDataFile } from '../../../io/config/data-file.js';
import { readBytes, readText } from '../files.js';
import { dependsOnTagwright, foldersDownTo, MANIFEST } from '../package-folder.js';
import { type FileStep, fileSteps, type Plan } from '../plan.js';
import { addPrepareCommand, hasPrepareCommand } from './prepare-script.js';

/** Has `npm install` and its like install the hooks, in every clone. */
export async function planManifest(root: string, folder: string): Promise<Plan<FileStep>> {
  const name = posix.join(folder, MANIFEST);
  const path = join(root, name);
  const saved = decodeText(readBytes(path) ?? Buffer.alloc(0));
  if (hasPrepareCommand(saved.text)) return { steps: [], notes: [] };

  const manifest = await readDataFile(path, name);
  if (!isObject(manifest) || ('scripts' in manifest && !isObject(manifest.scripts))) {
    throw invalidConfig(name, 'it and its "scripts" have to be objects.', 'Fix the file, and run this again.');
  }
  // Yarn 2 and later never run `prepare`. They run `postinstall`, but so does everyone who installs a published package.
  const isNewYarn = foldersDownTo(folder).some((above) =>
    readText(join(root, above, 'yarn.lock'))?.includes('\n__metadata:'),
  );
  const script = isNewYarn && manifest.private === true ? 'postinstall' : 'prepare';
  const content = encodeText({ ...saved, text: addPrepareCommand(saved.text, script) });
  const notes = [
    isNewYarn && script === 'prepare' && 'Yarn does not run "prepare" by itself. In each new clone, run: yarn prepare',
    !dependsOnTagwright(join(root, folder)) &&
      `${name} does not list tagwright, so other clones will not get it. Install it as a dev dependency.`,
  ];
  return {
    steps: fileSteps(path, content, { says: `"${script}" installs the hooks in every clone` }),
    notes: notes.filter((note) => note !== false),
  };
}
