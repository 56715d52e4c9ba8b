import { join, relative } from 'node:path';
import { decodeText } from '../../core/text/encoding.js';
import { shellWord } from '../../core/text/shell.js';
import { HOOK_NAMES } from '../install/clone/forwarders.js';
import { isExecutable, readBytes } from '../install/files.js';
import { fromRoot, withSlashes } from '../install/places.js';
import { earlierFolder, type Site } from '../install/site.js';
import { type Finding, fault } from './finding.js';

/** Hooks, anyone's, that were saved in a way that keeps them from running. */
export function checkScripts(site: Site, cwd: string): Finding[] {
  const { repository, husky } = site;
  // Git starts these itself, so they have to be executable. husky hands its own to sh.
  const direct = earlierFolder(site);
  const folders = new Set([direct, ...(husky ? [join(repository.root, husky.folder)] : [])]);
  return [...folders].flatMap((folder) =>
    HOOK_NAMES.flatMap((hook) => {
      const path = join(folder, hook);
      const bytes = readBytes(path);
      if (!bytes) return [];
      const name = fromRoot(repository, path);
      const unfit = describeUnfit(bytes);
      const resave = 'Save it as UTF-8 with LF line ends and no byte-order mark.';
      const chmod = `Run: chmod +x ${shellWord(withSlashes(relative(cwd, path)))}`;
      return [
        ...(unfit ? [fault('hook-encoding', `${name} is saved ${unfit}, which sh cannot read.`, resave)] : []),
        ...(folder === direct && !isExecutable(path)
          ? [fault('hook-not-executable', `${name} is not executable, so Git skips it.`, chmod)]
          : []),
      ];
    }),
  );
}

function describeUnfit(bytes: Buffer): string | undefined {
  const { text, encoding, bom } = decodeText(bytes);
  if (encoding.startsWith('utf16')) return 'as UTF-16';
  if (bom) return 'with a byte-order mark';
  const isProgram = text.includes('\0');
  // The sh of Git for Windows reads CRLF, which its default `core.autocrlf` gives every script.
  return !isProgram && process.platform !== 'win32' && text.includes('\r\n') ? 'with CRLF line ends' : undefined;
}
