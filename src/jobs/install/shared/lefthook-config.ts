import { join, posix } from 'node:path';
import { isMap, isScalar, parseDocument, type YAMLMap } from 'yaml';
import { hookConflict } from '../../../core/errors/install.js';
import { decodeText, encodeText } from '../../../core/text/encoding.js';
import { readDataFile } from '../../../io/config/data-file.js';
import { readBytes } from '../files.js';
import { type FileStep, fileSteps, type Plan } from '../plan.js';
import { PURPOSES } from '../site.js';

// It is a script, as lefthook skips a command whenever a push changes no file: a tag, or an empty commit.
const SCRIPT = 'tagwright.sh';
const ENTRY = `${SCRIPT}: { runner: sh, use_stdin: true }`;

/** Adds our script to each of `hooks` in lefthook's configuration. */
export async function planLefthook(root: string, file: string, hooks: readonly string[]): Promise<Plan<FileStep>> {
  const saved = decodeText(readBytes(join(root, file)) ?? Buffer.alloc(0));
  const isYaml = /\.ya?ml$/.test(file);
  if (isYaml) await readDataFile(join(root, file), file);
  const text = hooks.reduce((before, hook) => {
    const after = isYaml ? addEntry(before, hook) : before.includes(SCRIPT) ? before : undefined;
    if (after !== undefined) return after;
    throw hookConflict(
      `lefthook manages ${hook}, and ${file} is laid out in a way that tagwright does not edit.`,
      `Under ${hook} there, add the script "${SCRIPT}" with runner "sh" and use_stdin true. Then run this again.`,
    );
  }, saved.text);

  const scripts = hooks.flatMap((hook) => {
    const launcher = '. "$(git rev-parse --git-common-dir)/tagwright/launcher.sh" # written by: tagwright init';
    const content = `tagwright_hook=${hook} && ${launcher}\n`;
    const path = join(root, lefthookScript(text, hook));
    return readBytes(path) ? [] : fileSteps(path, content, { executable: true, says: PURPOSES[hook] });
  });
  const says = `runs ${SCRIPT} in ${hooks.join(' and ')}`;
  return { steps: [...fileSteps(join(root, file), encodeText({ ...saved, text }), { says }), ...scripts], notes: [] };
}

/** The path of our script, from the root. */
export function lefthookScript(config: string, hook: string): string {
  const folder = /^[ \t]*"?source_dir"?\s*[:=]\s*["']?([^\s"']+)/m.exec(config)?.[1];
  return posix.join(folder ?? '.lefthook', hook, SCRIPT);
}

export function removeLefthookEntries(config: string): string {
  const lines = config.split('\n');
  const depth = (row: number): number => (lines[row] ?? '').search(/\S|$/);
  const isEntry = (row: number): boolean => lines[row]?.trim() === ENTRY;
  // A `scripts` key goes too where ours was the only script under it.
  const isEmptied = (row: number): boolean =>
    lines[row]?.trim() === 'scripts:' && isEntry(row + 1) && depth(row + 2) <= depth(row);
  return lines.filter((_, row) => !isEntry(row) && !isEmptied(row)).join('\n');
}

/** Inserts whole lines, so that comments and layout stay. Undefined where the hook is not a block of keys. */
function addEntry(text: string, hook: string): string | undefined {
  const document = parseDocument(text, { uniqueKeys: false });
  if (document.hasIn([hook, 'scripts', SCRIPT])) return text;
  const eol = text.includes('\r\n') ? '\r\n' : '\n';
  if (!document.has(hook)) {
    return [text.trimEnd(), '', `${hook}:`, '  scripts:', `    ${ENTRY}`, ''].join(eol);
  }
  const hasScripts = document.hasIn([hook, 'scripts']);
  const block = document.getIn(hasScripts ? [hook, 'scripts'] : [hook]);
  const start = isMap(block) && !block.flow ? firstKeyAt(block) : undefined;
  if (start === undefined) return undefined;
  const indent = text.slice(text.lastIndexOf('\n', start) + 1, start);
  const added = hasScripts ? [ENTRY] : ['scripts:', `${indent}${ENTRY}`];
  return text.slice(0, start) + added.map((line) => line + eol + indent).join('') + text.slice(start);
}

function firstKeyAt({ items: [first] }: YAMLMap): number | undefined {
  return isScalar(first?.key) ? first.key.range?.[0] : undefined;
}
