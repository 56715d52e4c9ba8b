import type { Tag } from '../../../core/version/history.js';
import { isStable } from '../../../core/version/tag-format.js';
import type { Family } from '../observe/observed.js';

const SHORTENED = ['{major}', '{major}.{minor}'];
const WORDS = ['latest', 'stable'];

/** Which tags follow a family's releases? Those that stand on its highest, and say less than its whole version. */
export function inferFloatingTags({ format, tags: own }: Family, tags: readonly Tag[]): string[] {
  const last = own.find(isStable);
  if (!last) return [];
  const beside = new Set(
    tags.filter(({ name, commit }) => commit === last.commit && name !== last.name).map(({ name }) => name),
  );
  const prefix = format.replace(/\{\w+\}$/, '');
  const prefixes = new Set([prefix, `${prefix}v`, prefix.replace(/v$/, '')]);
  const { major, minor } = last.version;
  const formats = [...prefixes].flatMap((start) => SHORTENED.map((end) => start + end));
  return [...formats, ...(/^v?$/.test(prefix) ? WORDS : [])].filter((floating) =>
    beside.has(floating.replace('{major}', String(major)).replace('{minor}', String(minor))),
  );
}
