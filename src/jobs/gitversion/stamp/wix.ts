import type { Variables } from '../../../core/version/formats/template.js';

/** A WiX include file that defines every variable, for use as `$(var.SemVer)`. */
export function wixInclude(variables: Variables): string {
  const definitions = Object.keys(variables)
    .sort()
    .map((name) => `  <?define ${name}="${escaped(String(variables[name] ?? ''))}"?>`);
  return [
    '<?xml version="1.0" encoding="utf-8"?>',
    '<Include xmlns="http://schemas.microsoft.com/wix/2006/wi">',
    ...definitions,
    '</Include>\n',
  ].join('\n');
}

/** WiX reads `$$` as a dollar sign. A processing instruction has no way to hold `?>` or a control character. */
function escaped(value: string): string {
  return value
    .replace(/\$/g, '$$$$')
    .replace(/\?(?=>)/g, '? ')
    .replace(/\p{Cc}/gu, ' ');
}
