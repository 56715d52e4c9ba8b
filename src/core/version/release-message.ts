import { counted } from '../text/printable.js';

interface Released {
  readonly version: string;
  readonly tag: string;
}

const PLACEHOLDER = /\{(?:version|tag)\}/g;

/** Tried in turn where `release.message` is not set, as a repository's rules may refuse a scope, a type or a style. */
const USUAL_TEMPLATES = ['chore(release): {version}', 'chore: release {version}', 'Release {version} +semver: none'];

/** The wordings that the release commit may have, best first. */
export function releaseTemplates(configured: string | undefined): string[] {
  return configured === undefined ? USUAL_TEMPLATES : [configured];
}

/** Fills in `release.message`. Several versions would not fit a header, so it counts them and the body lists them. */
export function releaseMessage(template: string, released: readonly Released[]): string {
  const fill = (field: keyof Released): string => {
    const [only, ...others] = new Set(released.map((item) => item[field]));
    return only !== undefined && others.length === 0 ? only : counted(released.length, 'package');
  };
  const message = template.replace(PLACEHOLDER, (name) => fill(name === '{tag}' ? 'tag' : 'version'));
  const tags = new Set(released.map(({ tag }) => `- ${tag}`));
  return tags.size > 1 ? `${message.trimEnd()}\n\n${[...tags].join('\n')}` : message;
}

/** Tells an earlier release's own commit, which must never call for another release. */
export function releaseCommitMatcher(configured: string | undefined): (message: string) => boolean {
  const filled = String.raw`(?:\S{0,200}\d\.\d{1,20}\.\d\S{0,200}|\d+ packages)`;
  const headers = releaseTemplates(configured).map((template) => {
    const [header = ''] = template.split('\n', 1);
    const literals = header.split(PLACEHOLDER).map((part) => part.replace(/[^\w\s]/g, '\\$&'));
    return literals.join(filled);
  });
  const pattern = new RegExp(`^(?:${headers.join('|')})(?:\\n|$)`);
  return (message) => pattern.test(message);
}
