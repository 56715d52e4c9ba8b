import { join, posix } from 'node:path';
import { hookConflict } from '../../../core/errors/install.js';
import { decodeText, encodeText } from '../../../core/text/encoding.js';
import { readBytes, readText } from '../files.js';
import { type FileStep, fileSteps, joinPlans, type Plan } from '../plan.js';
import { type Husky, PURPOSES, type Site } from '../site.js';
import { addHookLine, findCommitlintLine, hasHookLine, noteCommitlint } from './husky-hook.js';

export const ATTRIBUTES = '.gitattributes';

/** sh cannot run a script that `core.autocrlf` has checked out with CRLF. */
export function attributeLine(hook: string): string {
  return `/${hook} text eol=lf`;
}

/** Adds our line to husky's committed hooks. */
export function planHuskyHooks({ repository: { root }, checks }: Site, husky: Husky): Plan<FileStep> {
  const attributes = join(root, husky.folder, ATTRIBUTES);
  const text = readText(attributes) ?? '';
  const missing = checks.map(attributeLine).filter((line) => !text.includes(line));
  const completed = `${text}${/[^\n]$/.test(text) ? '\n' : ''}${missing.join('\n')}\n`;
  return joinPlans([
    ...checks.map((hook) => planHook(root, husky, hook)),
    {
      steps: missing.length > 0 ? fileSteps(attributes, completed, { says: 'keeps LF line ends in the hooks' }) : [],
      notes: [],
    },
  ]);
}

function planHook(root: string, { folder, hooksPath }: Husky, hook: string): Plan<FileStep> {
  const name = posix.join(folder, hook);
  const path = join(root, name);
  const bytes = readBytes(path);
  const saved = bytes && decodeText(bytes);
  const text = saved?.text.replaceAll('\r\n', '\n');
  if (text?.startsWith('#!') && !/^#!.*\b(?:ba|da|z|k)?sh\b/.test(text)) {
    throw hookConflict(
      `${name} is not a shell script, so no line can be added to it.`,
      `Move it to another file, call that from a new ${name}, and run this again.`,
    );
  }

  const replaced = hook === 'commit-msg' && text && !hasHookLine(text) ? findCommitlintLine(text) : undefined;
  const withLine = text && hasHookLine(text) ? text : addHookLine(text, replaced);
  const encoding = saved?.encoding === 'latin1' ? 'latin1' : 'utf8';
  const wasUnfit = saved && (saved.bom || saved.encoding !== encoding || saved.text !== text);
  const added = replaced ? `runs tagwright in place of: ${replaced.trim()}` : PURPOSES[hook];
  const says = [withLine !== text && added, wasUnfit && 'saved with LF and no byte-order mark, as sh needs'];
  const steps = fileSteps(path, encodeText({ text: withLine, encoding, bom: false }), {
    executable: !bytes || hooksPath === folder,
    says: says.filter(Boolean).join('; ') || 'made executable',
  });
  return { steps, notes: noteCommitlint(name, withLine) };
}
