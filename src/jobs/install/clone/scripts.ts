import { readFileSync } from 'node:fs';
import { shellWord } from '../../../core/text/shell.js';
import { ownFile } from '../../../io/disk/own-package.js';

/** Every script of ours starts so, and a hook that does is ours to rewrite or delete. */
const MARK = /^(?:#!.*\n)?# tagwright \w+, format \d/;

export const FORWARDER = '#!/bin/sh\n# tagwright hook, format 1\n. "${0%/*}/../forward.sh"\n';

export function isOwnScript(text: string | undefined): boolean {
  return MARK.test(text?.replace('\r', '') ?? '');
}

/** A script of hooks/, with the variables that it reads. */
export function renderScript(name: string, settings: Readonly<Record<string, string>> = {}): string {
  const assignments = Object.entries(settings).map(([key, value]) => `${key}=${shellWord(value)}\n`);
  return readFileSync(ownFile(`hooks/${name}`), 'utf8')
    .replaceAll('\r\n', '\n')
    .replace(/^# shellcheck .*\n/m, '')
    .replace('# settings\n', () => assignments.join(''));
}
