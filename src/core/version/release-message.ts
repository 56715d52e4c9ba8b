import { counted } from '../text/printable.js';
import { remembered } from '../text/remembered.js';

/** One package's release, as its commit tells of it. */
export interface Released {
  readonly version: string;
  readonly tag?: string;
  /** Undefined for the whole repository, and for packages that share the tag. */
  readonly name?: string;
  readonly previous?: { readonly version: { readonly version: string } };
}

type Words = Partial<Record<keyof Released, string>>;

/** Tried in turn where `release.message` is not set, as a repository's rules may refuse a scope, a type or a style. */
const USUAL_TEMPLATES = ['chore(release): {version}', 'chore: release {version}', 'Release {version} +semver: none'];

const SKIP_CI = /\[(?:skip[ -]ci|ci[ -]skip|no ci|skip actions|actions skip)\]/gi;

/** The wordings that the release commit may have, best first. The usual ones name a package that is released alone. */
export function releaseTemplates(configured: string | undefined, released: readonly Released[] = []): string[] {
  if (configured !== undefined) return [configured];
  const [only, ...others] = released;
  if (only?.name === undefined || others.length > 0) return USUAL_TEMPLATES;
  const named = hasOwnTag(released) ? '{tag}' : '{name}@{version}';
  return [...USUAL_TEMPLATES.map((template) => template.replace('{version}', named)), ...USUAL_TEMPLATES];
}

/** The wording for a pull request, whose checks have to run, as has the job that tags it after the merge. */
export function withoutSkipCi(template: string): string {
  const lines = template.split('\n').map((line) => {
    const parts = line.split(SKIP_CI);
    return parts.length > 1
      ? parts
          .map((part) => part.trim())
          .join(' ')
          .trim()
      : line;
  });
  return lines[0] ? lines.join('\n').trimEnd() : template;
}

/** Fills in `release.message`. Several versions would not fit a header, so it counts them and the body lists them. */
export function releaseMessage(template: string, released: readonly Released[]): string {
  const one = (field: keyof Released): string | undefined => {
    const values = released.map((item) =>
      field === 'previous' ? item.previous?.version.version : field === 'tag' ? labelOf(item) : item[field],
    );
    const [only, ...others] = new Set(values);
    return others.length === 0 ? only : undefined;
  };
  const words = { version: one('version'), tag: one('tag'), name: one('name'), previous: one('previous') };
  const message = fill(template, words, counted(released.length, 'package'));
  const isUnsaid = hasOwnTag(released) && !/\{(?:name|tag)\}/.test(template);
  const tags = new Set(released.map((item) => `- ${labelOf(item)}`));
  return tags.size > 1 || isUnsaid ? `${message.trimEnd()}\n\n${[...tags].join('\n')}` : message;
}

/** Tells a release commit in the repository's own wording, also with the number that a forge adds to a squash. */
export const releaseCommitMatcher: (configured: string | undefined) => (message: string) => boolean =
  remembered(compileMatcher);

function compileMatcher(configured: string | undefined): (message: string) => boolean {
  const version = String.raw`\S{0,200}\d\.\d{1,20}\.\d\S{0,200}`;
  const templates = releaseTemplates(configured).flatMap((template) => [template, withoutSkipCi(template)]);
  const headers = [...new Set(templates)].flatMap((template) => {
    const [header = ''] = template.split('\n', 1);
    // Each of the eight ways in which a name, a version and the one before it may be there or not.
    return Array.from({ length: 8 }, (_, has) => {
      const [name, own, previous] = ['\0n', '\0v', '\0v'].map((mark, bit) => (has & (1 << bit) ? mark : undefined));
      return fill(header, { name, version: own, tag: own, previous }, '\0c')
        .replace(/[^\w\s\0]/g, '\\$&')
        .replace(/\0([nvc])/g, (_, kind) => (kind === 'v' ? version : kind === 'n' ? '\\S{1,200}' : '\\d+ packages'));
    });
  });
  const pattern = new RegExp(`^(?:${[...new Set(headers)].join('|')})(?: \\([#!]\\d+\\))?(?:\\n|$)`);
  return (message) => pattern.test(message);
}

/** A release's tag, or what stands for that where its package is not tagged. */
export function labelOf({ tag, name, version }: Released): string {
  return tag ?? `${name}@${version}`;
}

/** Whether one package is released, and not under a tag that has only the version. */
function hasOwnTag([only, ...others]: readonly Released[]): boolean {
  return only?.name !== undefined && others.length === 0 && !/^v?\d+\.\d/.test(labelOf(only));
}

/** What there is no one word for goes with the words around it, or gives way to the count of the packages. */
function fill(template: string, { name, version, tag, previous }: Words, count: string): string {
  let text = template;
  if (previous === undefined) text = text.replace(/(?:from )?v?\{previous\} ?(?:(?:→|->|=>|to) ?)?/g, '');
  if (name === undefined) text = text.replace(/\(\{name\}\)|\{name\}[-@/: ]{1,2}(?=v?\{(?:version|tag)\})/g, '');
  if (version === undefined) text = text.replace(/\bv(?=\{version\})/g, '');
  const words: Words = { name, version, tag, previous };
  return text.replace(/\{(name|version|tag|previous)\}/g, (_, key: keyof Words) => words[key] ?? count);
}
