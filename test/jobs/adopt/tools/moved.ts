import { commitBump } from '../../../../src/core/message/bump.js';
import { compileBumpRules } from '../../../../src/core/message/bump-rules.js';
import { parseMessage } from '../../../../src/core/message/parse.js';
import { validateConfig } from '../../../../src/core/settings/validate.js';
import { importSettings } from '../../../../src/jobs/adopt/tools/find.js';
import { scratchFolder, TestRepository } from '../../../support/repository.js';

/** What moving over makes of a folder with these files. An object is saved as JSON. */
export async function moveOver(files: Record<string, string | Buffer | object>) {
  const folder = new TestRepository(scratchFolder());
  for (const [path, content] of Object.entries(files)) {
    folder.write(path, typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content));
  }
  const migration = await importSettings(folder.dir);
  // As it is written to the file.
  const settings = JSON.parse(JSON.stringify(migration?.settings ?? {}));
  const rules = compileBumpRules(validateConfig(settings, 'the result').bump);
  return {
    migration,
    settings,
    /** The settings that are reported, by name. */
    reported: migration?.notCarried.map((line) => line.split(': ')[0]),
    bumpOf: (message: string) => commitBump(parseMessage(message), rules).bump,
  };
}
