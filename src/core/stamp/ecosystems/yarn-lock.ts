import { replacing } from '../../text/splice.js';
import { partOf, type Value } from '../field.js';
import type { FileKind, Move } from '../kind.js';
import { resolveIn } from '../paths.js';
import { followSpecifier } from './npm-ranges.js';

/** The descriptors that lead to a package, and its indented lines. */
const ENTRY = /^"([^"\r\n]*)":\r?\n((?: [^\n]*\n?)*)/gm;
const WORKSPACE = /^ {2}resolution: "@?[^@"\n]+@workspace:([^"\n]*)"/m;
const LINE = /^ {2}(\w+):|^( {4}"?([^"\s:]+)"?: "?)([^"\r\n]+)/gm;

interface Request {
  readonly section: string;
  readonly name: string;
  readonly value: Value;
  readonly followed: string;
}

/**
 * Yarn 2 and later name a workspace by every specifier that leads to it, and `--immutable` wants those in order.
 * Yarn 1 leaves workspaces out. The file is always in Yarn's own layout, and a YAML parser would take seconds over it.
 */
export const yarnLock: FileKind = {
  name: /^yarn\.lock$/,
  follow({ text, folder }, moves) {
    const workspaces = [...text.matchAll(ENTRY)].flatMap(({ 0: whole, 1: descriptors = '', 2: body = '', index }) => {
      const path = WORKSPACE.exec(body)?.[1];
      if (path === undefined) return [];
      const lines = partOf({ start: index }, whole.length - body.length, body);
      const key = partOf({ start: index }, 1, descriptors);
      return { key, requests: requestsIn(lines, resolveIn(folder, path), moves) };
    });
    const requests = workspaces.flatMap((workspace) => workspace.requests);
    const renamed = new Map<string, string[]>();
    for (const { name, value, followed } of requests.filter(({ section }) => section === 'dependencies')) {
      const before = `${name}@${value.text}`;
      renamed.set(before, [...(renamed.get(before) ?? []), `${name}@${followed}`]);
    }
    const rename = (key: string): string =>
      [...new Set(key.split(', ').flatMap((descriptor) => renamed.get(descriptor) ?? descriptor))].sort().join(', ');
    return [
      ...requests.map(({ value, followed }) => replacing(value, followed)),
      ...workspaces.map(({ key }) => replacing(key, rename(key.text))),
    ];
  },
};

function requestsIn(lines: Value, folder: string, moves: readonly Move[]): Request[] {
  let section = '';
  return [...lines.text.matchAll(LINE)].flatMap(({ 1: heading, 2: lead = '', 3: name, 4: specifier, index }) => {
    section = heading ?? section;
    if (!name || !specifier || !/^(d|peerD)ependencies$/.test(section)) return [];
    const followed = followSpecifier({ folder, section, name, specifier }, moves);
    return { section, name, value: partOf(lines, index + lead.length, specifier), followed };
  });
}
