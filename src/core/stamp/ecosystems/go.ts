import { replacing } from '../../text/splice.js';
import { matchesOf } from '../../text/version-pattern.js';
import { partOf } from '../field.js';
import type { Ecosystem, FileKind } from '../kind.js';

const REQUIREMENT = /^([ \t]*(?:require[ \t]+)?(\S+)[ \t]+v)(\d\S*)(?=[ \t]*(?:\/\/.*)?$)/gm;
const LOCAL_REPLACEMENT = /^[ \t]*(?:replace[ \t]+)?(\S+)[ \t]+=>[ \t]+\./dgm;
const EXCLUSIONS = /^(?:exclude|retract)[ \t]*\([^)]*\)/gm;

const module: FileKind = {
  name: /^go\.mod$/,
  tagged: ({ text }) => /^module[ \t]+"?([^\s"]+)/m.exec(text)?.[1],
  follow({ text }, moves) {
    // Any other module is fetched, and go.sum cannot have the hash of a version that is not published yet.
    const local = matchesOf(text, LOCAL_REPLACEMENT).map((path) => path.text);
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
