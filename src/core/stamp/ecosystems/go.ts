import { replacing } from '../../text/splice.js';
import { matchesOf } from '../../text/version-pattern.js';
import { partOf } from '../field.js';
import type { Ecosystem, FileKind } from '../kind.js';

const REQUIREMENT = /^([ \t]*(?:require[ \t]+)?(\S+)[ \t]+v)(\d\S*)(?=[ \t]*(?:\/\/.*)?$)/gm;
const LOCAL_REPLACEMENT = /^[ \t]*(?:replace[ \t]+)?(\S+)[ \t]+=>[ \t]+\./dgm;
const EXCLUSIONS = /^(?:exclude|retract)[ \t]*\([^)]*\)/gm;

const module: FileKind = {
  name: /^go\.mod$/,
  tagged: ({ text }) => modulePath(text),
  follow({ text }, moves) {
    const local = localModules(text);
    const code = text.replace(EXCLUSIONS, (block) => ' '.repeat(block.length));
    return [...code.matchAll(REQUIREMENT)].flatMap(({ 1: lead = '', 2: name = '', 3: version = '', index }) => {
      const move = moves.find((candidate) => candidate.name === name && candidate.from === version);
      return move && local.includes(name) ? replacing(partOf({ start: index }, lead.length, version), move.to) : [];
    });
  },
};

const workspace: FileKind = {
  name: /^go\.work$/,
  members: ({ text }) => matchesOf(text, /^[ \t]*(?:use[ \t]+)?"?(\.[^\s"]*)/dgm).map((path) => path.text),
};

export const go: Ecosystem = [module, workspace];

/** The path that a go.mod declares. */
export function modulePath(goMod: string): string | undefined {
  return /^[ \t]*module[ \t]+["`]?([^\s"`(]+)/m.exec(goMod)?.[1];
}

/** The modules that it takes from a folder. Any other is fetched, and go.sum cannot name a version that is not published yet. */
export function localModules(goMod: string): string[] {
  return matchesOf(goMod, LOCAL_REPLACEMENT).map(({ text }) => text);
}
