import { matchesOf } from '../../text/version-pattern.js';
import type { Ecosystem, FileKind } from '../kind.js';

/** A file that holds only the version, and perhaps `#` comments. */
export const plainFile: FileKind = {
  name: /^version(\.txt)?$/i,
  slots: ({ text }) => {
    const lines = matchesOf(text, /^[ \t]*([^#\s][^\r\n]*)/dgm);
    const [value] = matchesOf(text, /^[ \t]*(v?\d[\w.+-]*)(?!\S)/dgim);
    return value && lines.length === 1 ? [{ value }] : [];
  },
};

export const plain: Ecosystem = [plainFile];
