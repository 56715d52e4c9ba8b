import { literalPattern } from '../text/version-pattern.js';
import { DATE, withDates } from './dates.js';

/** What tells one release's heading and standing lines from another's. */
export interface Particulars {
  readonly version: string;
  readonly tag: string | null;
  readonly previousTag: string | null;
  /** YYYY-MM-DD. */
  readonly date: string | null;
  readonly compareUrl: string | null;
}

const ADDRESS = /https?:\/\/[^\s()<>"]+/g;
const COMPARISON = /^(.*\/compare\/)(.+?)(\.{2,3})(?!\.)([^?#]+)(.*)$/;
const OTHER_COMPARISON = /compare.*\d\.\d.*\d\.\d/i;
const PYTHON_PRE_RELEASE = /\d+\.\d+\.\d+(?:a|b|rc|\.dev)\d+$/;

/**
 * Rewrites a text about the release `model` to be about another. Undefined where it compares releases, and the new one
 * has none before it. The addresses are the file's own, so a fork or a mirror as the remote changes nothing.
 */
export function retell(
  text: string,
  model: string | undefined,
  release: Particulars,
  dates: readonly string[] = [],
): string | undefined {
  const addresses = text.match(ADDRESS)?.map((address) => readdress(address, model, release)) ?? [];
  if (addresses.includes(undefined)) return undefined;
  const [, , from] =
    text
      .match(ADDRESS)
      ?.map((address) => COMPARISON.exec(address))
      .find(Boolean) ?? [];
  const reword = (words: string): string =>
    withPrevious(withVersion(words, model, inWords(model, release)), from, release);
  const parts = text.split(ADDRESS).map((part) => withDates(part, release.date, dates, reword));
  return parts.map((part, index) => part + (addresses[index] ?? '')).join('');
}

/** A text without what is particular to its release: equal for two releases that say the same. */
export function shapeOf(text: string, version: string | undefined): string {
  const blank = { version: '0', tag: '0', previousTag: '0', date: null, compareUrl: '0' };
  return retell(text.replace(DATE, '0000-00-00'), version, blank) ?? text;
}

/** The version as its tag spells it, which may be `1.2`, or for a Python package `1.2.0rc1`. */
export function spellingOf({ version, tag }: Pick<Particulars, 'version' | 'tag'>): string {
  if (!tag || tag.includes(version)) return version;
  const short = version.replace(/\.0$/, '');
  return PYTHON_PRE_RELEASE.exec(tag)?.[0] ?? (tag.includes(short) ? short : version);
}

/** An address needs the tag's `1.2`, but words keep three numbers where the file has them. */
function inWords(model: string | undefined, release: Particulars): string {
  const spelling = spellingOf(release);
  return release.version === `${spelling}.0` && model?.split('.').length !== 2 ? release.version : spelling;
}

function readdress(address: string, model: string | undefined, release: Particulars): string | undefined {
  const { tag, previousTag, compareUrl } = release;
  const [, start, from = '', dots, to = '', rest] = COMPARISON.exec(address) ?? [];
  if (!start)
    return OTHER_COMPARISON.test(address)
      ? (compareUrl ?? undefined)
      : withVersion(address, model, spellingOf(release));
  if (!tag || !previousTag) return undefined;
  const isEncoded = `${from}${to}`.includes('%');
  const inPath = (name: string): string => {
    const encoded = encodeURIComponent(name).replace(/[()]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
    return isEncoded ? encoded : encoded.replaceAll('%2F', '/').replaceAll('%40', '@');
  };
  return `${start}${inPath(previousTag)}${dots}${inPath(tag)}${rest}`;
}

/** The text of a link may name both ends of its comparison. */
function withPrevious(text: string, from: string | undefined, { previousTag }: Particulars): string {
  const [old, previous] = [from, previousTag].map((tag) => tag?.match(/\d+\.\d.*/)?.[0] ?? tag);
  return old && previous && /^\d+\.\d/.test(old)
    ? text.replace(new RegExp(`(?<![\\d.])${literalPattern(old)}(?![\\w-])`), () => previous)
    : text;
}

/** A label or an anchor may have hyphens or underscores in place of the dots. */
function withVersion(text: string, model: string | undefined, version: string): string {
  if (!model) return text;
  const pattern = new RegExp(`(?<!\\d|\\d\\.)${model.replaceAll('.', '([._-])')}(?!\\.?\\d)`, 'g');
  return text.replace(pattern, (_, separator) => version.replaceAll('.', separator));
}
