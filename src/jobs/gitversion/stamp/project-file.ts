import { XmlElement } from '@rgrove/parse-xml';
import { parseRoot } from '../../../core/stamp/syntax/xml.js';
import { lineEndOf } from '../../../core/text/encoding.js';
import { type Replacement, splice } from '../../../core/text/splice.js';
import type { Variables } from '../../../core/version/formats/template.js';
import { settingsFrom } from './variables.js';

const PROPERTIES = {
  AssemblyVersion: 'AssemblySemVer',
  FileVersion: 'AssemblySemFileVer',
  InformationalVersion: 'InformationalVersion',
  Version: 'SemVer',
};

/** Sets the four version properties of an SDK-style project, and adds those that it lacks; or says why it cannot. */
export function stampProjectFile(text: string, variables: Variables): { text: string } | { why: string } {
  const project = parseRoot(text);
  if (!project || !usesSdk(project)) return { why: 'it is not an SDK-style project' };
  const groups = childrenOf(project, 'PropertyGroup');
  const named = (name: string): XmlElement[] => groups.flatMap((group) => childrenOf(group, name));
  if (named('GenerateAssemblyInfo').some((property) => property.text.trim().toLowerCase() === 'false')) {
    return { why: 'it turns GenerateAssemblyInfo off, so its version is in an AssemblyInfo file' };
  }
  const last = groups.filter(isUnconditional).flatMap((group) => childrenOf(group).at(-1) ?? [])[0];
  if (!last) return { why: 'it has no PropertyGroup with a property and without a condition' };

  const lead = /\n([ \t]*)$/.exec(text.slice(text.lastIndexOf('\n', last.start), last.start));
  const separator = lead ? lineEndOf(text) + lead[1] : '';
  const replacements: Replacement[] = [];
  let added = '';
  for (const [name, value] of settingsFrom(variables, PROPERTIES)) {
    const present = named(name);
    replacements.push(...present.map((property) => withContent(property, text, escaped(value))));
    if (!present.some(isUnconditional)) added += `${separator}<${name}>${escaped(value)}</${name}>`;
  }
  return { text: splice(text, [...replacements, { start: last.end, end: last.end, text: added }]) };
}

function usesSdk(project: XmlElement): boolean {
  const sdks = [project.attributes.Sdk, ...childrenOf(project, 'Sdk').map(({ attributes }) => attributes.Name)];
  return sdks.some((sdk) => sdk !== undefined);
}

/** MSBuild's names take any letter case. */
function childrenOf({ children }: XmlElement, name?: string): XmlElement[] {
  const elements = children.filter((child) => child instanceof XmlElement);
  return elements.filter((element) => !name || element.name.toLowerCase() === name.toLowerCase());
}

function isUnconditional({ attributes, parent }: XmlElement): boolean {
  return attributes.Condition === undefined && (!(parent instanceof XmlElement) || isUnconditional(parent));
}

function withContent({ name, start, end, children }: XmlElement, text: string, content: string): Replacement {
  if (text.endsWith('/>', end)) return { start: end - 2, end, text: `>${content}</${name}>` };
  const closing = start + text.slice(start, end).lastIndexOf('</');
  return { start: children[0]?.start ?? closing, end: closing, text: content };
}

/** MSBuild would expand `$(…)`, `@(…)` and `%(…)`. Only ASCII is written, as the file may be in any code page. */
function escaped(value: string): string {
  return value
    .replace(/[$@%;\p{Cc}]/gu, (sign) => `%${sign.charCodeAt(0).toString(16).padStart(2, '0')}`)
    .replace(/[&<>]|[^ -~]/gu, (character) => `&#${character.codePointAt(0)};`);
}
