import type { Repository } from './repository.js';
import { git, lines } from './run.js';

export interface TagDetails {
  /** When the tag was made. A lightweight tag has its commit's date. */
  readonly date: Date;
  /** Empty for a lightweight tag. */
  readonly message: string;
}

/** The date and message of every tag, by name. This opens each tag, which `listTags` does not. */
export function readTagDetails({ root }: Repository): Map<string, TagDetails> {
  const format = '--format=%(refname:lstrip=2) %(creatordate:unix)%0a%(if)%(tag)%(then)%(contents)%(end)%00';
  const records = `${git(root, ['for-each-ref', format, 'refs/tags/'])}\n`.split('\0\n').slice(0, -1);
  return new Map(
    records.map((record) => {
      const [head = '', ...message] = lines(record);
      const [name = '', seconds] = head.split(' ');
      return [name, { date: new Date(Number(seconds || Number.NaN) * 1000), message: message.join('\n') }];
    }),
  );
}

/** When each tag was made, by name and in seconds. */
export function tagTimes({ root }: Repository): Map<string, number> {
  const listed = git(root, ['for-each-ref', '--format=%(refname:lstrip=2) %(creatordate:unix)', 'refs/tags/']);
  return new Map(
    lines(listed)
      .map((line) => line.split(' '))
      .map(([name = '', time]) => [name, Number(time)]),
  );
}

/** The names of the tags that have no object of their own, and so no message. */
export function lightweightTags({ root }: Repository): string[] {
  const format = '--format=%(if)%(tag)%(then)%(else)%(refname:lstrip=2)%(end)';
  return lines(git(root, ['for-each-ref', format, 'refs/tags/'])).filter(Boolean);
}
