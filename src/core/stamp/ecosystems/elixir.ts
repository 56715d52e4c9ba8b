import { matchesOf } from '../../text/version-pattern.js';
import type { Value } from '../field.js';
import type { Ecosystem } from '../kind.js';

/** The first `version:` outside a comment is the project's. It gives the text, or an attribute that has it. */
const KEY = /^[^#\r\n]*?\bversion:\s*(?:"([^"#\r\n]*)"|@(\w+))/dm;

export const elixir: Ecosystem = [
  {
    name: /^mix\.exs$/,
    slots: ({ text }) => versionsIn(text).map((value) => ({ value })),
    leads: ({ text }) => matchesOf(text, /"((?:[\w./-]*\/)?version(?:\.txt)?)"/dgi).map((path) => path.text),
    members: ({ text }) => matchesOf(text, /\bapps_path:\s*"([^"]+)"/dg).map((path) => `${path.text}/*`),
  },
];

function versionsIn(text: string): Value[] {
  const [, written, attribute = 'version'] = KEY.exec(text) ?? [];
  const place = written ? KEY.source : String.raw`^[ \t]*@${attribute}[ \t(]+"([^"#\r\n]*)"`;
  return matchesOf(text, new RegExp(place, 'dgm')).slice(0, 1);
}
