import type { Plan } from '../../core/release/plan.js';
import type { FileEdit } from '../../core/stamp/edit.js';
import { colour } from '../../core/text/colour.js';
import { decodeText } from '../../core/text/encoding.js';
import { diffLines } from '../../core/text/file-diff.js';
import { printable } from '../../core/text/printable.js';

const PAINT: Readonly<Record<string, (text: string) => string>> = {
  '+': colour.green,
  '-': colour.red,
  '@': colour.cyan,
};

const LINES_AT_ONCE = 500;

/**
 * What `--dry-run` shows below the steps: each tag's message, and each file's diff. It comes in runs of lines, as the
 * notes of a first release can be megabytes.
 */
export function* previewContents({ tags, edits }: Plan): Generator<string> {
  for (const { message } of tags) {
    yield* inRuns(['', ...message.trimEnd().split('\n')], (line) => line && `    ${printable(line)}`);
  }
  for (const edit of edits) yield* previewEdit(edit);
}

function* previewEdit({ path, before, after, removed }: FileEdit): Generator<string> {
  const names = [`--- ${before ? `a/${path}` : '/dev/null'}`, `+++ ${removed ? '/dev/null' : `b/${path}`}`];
  yield ['', ...names.map((name) => colour.bold(printable(name)))].join('\n');
  const lines = diffLines(before ? decodeText(before).text : '', decodeText(after).text);
  yield* inRuns(lines, (line) => (PAINT[line.charAt(0)] ?? String)(printable(line)));
}

function* inRuns(lines: readonly string[], show: (line: string) => string): Generator<string> {
  for (let start = 0; start < lines.length; start += LINES_AT_ONCE) {
    const run = lines.slice(start, start + LINES_AT_ONCE);
    yield `${run.map(show).join('\n')}\n`;
  }
}
