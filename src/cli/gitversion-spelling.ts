import { existsSync } from 'node:fs';
import type { Option } from '@commander-js/extra-typings';
import { wrongUsage } from '../core/errors/usage.js';
import { ownCommand } from '../core/text/hints.js';
import { nearest } from '../core/text/nearest.js';

type Flag = Pick<Option, 'long' | 'short' | 'required'>;

const FLAG = /^(\/|--?)([a-z?][a-z-]*)(?:[:=](.*))?$/is;
const HELP: Flag = { long: '--help', short: '-h', required: false };

/** Turns GitVersion's spellings into ours: `/showvariable`, `-ShowVariable` and `/v` are all `--show-variable`. */
export function respell(words: readonly string[], flags: readonly Flag[]): string[] {
  const known = new Map<string, Flag>([['?', HELP]]);
  for (const flag of [...flags, HELP])
    for (const name of [flag.long, flag.short]) if (name) known.set(bare(name), flag);

  const rest = [...words];
  const result: string[] = [];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word === '--') return [...result, word, ...rest];
    const [, sign, name = '', attached] = FLAG.exec(word) ?? [];
    const { long, required } = known.get(bare(name)) ?? {};
    if (!long) {
      if (sign === '/' && !existsSync(word)) throw unknownFlag(name, [...known.keys()]);
      result.push(word);
      continue;
    }
    if (attached !== undefined) rest.unshift(attached);
    // A value is left as it is, as a path may look like a flag.
    if (required) result.push(long, ...rest.splice(0, 1));
    else if (isSwitchedOn(rest)) result.push(long);
  }
  return result;
}

/** A switch may be followed by true or false, which is taken off `rest`. */
function isSwitchedOn(rest: string[]): boolean {
  return !/^(true|false|1|0)$/i.test(rest[0] ?? '') || /^[t1]/i.test(rest.shift() ?? '');
}

function bare(name: string): string {
  return name.replaceAll('-', '').toLowerCase();
}

function unknownFlag(name: string, known: readonly string[]): Error {
  const match = nearest(name, known);
  const hint = match ? `Did you mean /${match}?` : `See: ${ownCommand('gitversion', '--help')}`;
  return wrongUsage(`/${name} is neither a flag nor a folder.`, hint);
}
