import { type Field, partOf } from '../field.js';

const SECTION = /^\s*\[([^\]]*)\]/;
const SETTING = /^(\s*([^\s#;!=:][^\s=:]*)\s*[=:]\s*)(.*)/s;
const QUOTED = /^(["'])(.*?)\1/;

/** Reads the `key = value` lines of an INI, properties or dotenv file. INI libraries give no places. */
export function parse(text: string): Field {
  const top: Field[] = [];
  let section = top;
  for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
    const name = SECTION.exec(line)?.[1];
    const [, lead, key, rest = ''] = SETTING.exec(line) ?? [];
    if (name !== undefined) {
      section = [];
      top.push({ key: name, fields: section });
    } else if (lead && key) {
      const quoted = QUOTED.exec(rest)?.[2];
      const written = quoted ?? rest.replace(/\s[#;].*/s, '').trimEnd();
      const value = partOf({ start: index }, lead.length + (quoted === undefined ? 0 : 1), written);
      section.push({ key, value, fields: [] });
    }
  }
  return { key: '', fields: top };
}
