// How each system spells "NAME has this value", so that any value stays text.

import { unicodeEscape } from '../../core/text/encoding.js';

/** For the files that GITHUB_OUTPUT and GITHUB_ENV name. Several lines go between delimiters that the value lacks. */
export function githubEntry(name: string, value: string): string {
  if (!/[\r\n]/.test(value)) return `${name}=${value}`;
  let delimiter = 'END';
  while (value.includes(delimiter)) delimiter += delimiter;
  return `${name}<<${delimiter}\n${value}\n${delimiter}`;
}

/** There are neither quotes nor escapes in this form, so a line break can only be spelt out. */
export function plainEntry(name: string, value: string): string {
  return `${name}=${value.replaceAll('\r', '\\r').replaceAll('\n', '\\n')}`;
}

/** GitLab expands `$NAME` in the values of a dotenv report, and reads `$$` as a dollar sign. */
export function gitlabEntry(name: string, value: string): string {
  return plainEntry(name, value.split('$').join('$$'));
}

/** A Java properties file, in ASCII, as Jenkins may read it in any encoding. */
export function propertiesEntry(name: string, value: string): string {
  const escaped = value.replaceAll('\\', '\\\\').replace(/^ |[^ -~]/g, unicodeEscape);
  return `${name}=${escaped}`;
}

/** PowerShell also ends a string at a typographic quote. */
export function powershellAssignment(name: string, value: string): string {
  return `$${name} = '${value.replace(/['\u2018-\u201b]/g, '$&$&')}'`;
}

export function azureCommand(command: string, value: string): string {
  return `##vso[${command}]${value.replaceAll('%', '%AZP25').replace(/[\r\n]/g, encodeURIComponent)}`;
}

/** Sets a variable for the later steps of the job, and as an output for other jobs. */
export function azureVariable(name: string, value: string): string[] {
  return ['', ';isOutput=true'].map((output) => azureCommand(`task.setvariable variable=${name}${output}`, value));
}

export function teamcityParameter(name: string, value: string): string {
  return `##teamcity[setParameter name='${name}' value=${teamcityValue(value)}]`;
}

export function teamcityBuildNumber(value: string): string {
  return `##teamcity[buildNumber ${teamcityValue(value)}]`;
}

function teamcityValue(value: string): string {
  const escaped = value
    .replace(/['|[\]]/g, '|$&')
    .replaceAll('\n', '|n')
    .replaceAll('\r', '|r')
    .replace(/[^ -~]/g, (character) => unicodeEscape(character).replace('\\u', '|0x'));
  return `'${escaped}'`;
}
