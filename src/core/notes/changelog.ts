import { lineEndOf } from '../text/encoding.js';
import { findHeadings, type Heading, namesVersion } from './headings.js';

/** A release's part of a changelog. */
export interface ChangelogSection {
  readonly version: string;
  readonly section: string;
}

export const NEW_CHANGELOG = '# Changelog\n';

const STARTS_WITH_VERSION = /^(?:(?:version|release) |\S+@)?v?\d+\.\d/i;
const HAS_VERSION_OR_DATE = /\d\.\d+\.\d|\d{4}-\d\d-\d\d/;
const TITLE = /change ?log|release notes/i;
const LINK_DEFINITION = /^\[[^\]]+\]: /;

/**
 * Puts a section above the newest release, and so below any title, introduction and Unreleased notes. Nothing else
 * changes, and a changelog that has the version already stays as it is.
 */
export function insertSection(changelog: string, { version, section }: ChangelogSection): string {
  const releases = findHeadings(changelog).filter(isRelease);
  if (releases.some((heading) => namesVersion(heading, version))) return changelog;
  const position = releases[0]?.start ?? endOfProse(changelog);
  const [above, below] = [changelog.slice(0, position), changelog.slice(position)];
  const inserted = `${gapAfter(above)}${section}\n${below && '\n'}`;
  return above + inserted.replaceAll('\n', lineEndOf(changelog)) + below;
}

function isRelease({ level, text }: Heading): boolean {
  if (/unreleased/i.test(text)) return false;
  return STARTS_WITH_VERSION.test(text) || (level <= 2 && HAS_VERSION_OR_DATE.test(text) && !TITLE.test(text));
}

/** Keep a Changelog ends in the addresses of its links, which stay last. */
function endOfProse(changelog: string): number {
  let end = changelog.length;
  let position = end;
  for (const line of changelog.split(/(?<=\n)/).reverse()) {
    position -= line.length;
    if (LINK_DEFINITION.test(line)) end = position;
    else if (line.trim() !== '') break;
  }
  return end;
}

/** The line ends that it takes to leave an empty line after `text`. */
function gapAfter(text: string): string {
  const tail = text.slice(-4).replace(/\r\n?/g, '\n');
  if (text === '' || tail.endsWith('\n\n')) return '';
  return tail.endsWith('\n') ? '\n' : '\n\n';
}
