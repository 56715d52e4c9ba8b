import { type DecodedText, encodeText } from '../text/encoding.js';
import type { Package } from '../version/package.js';
import type { FileEdit } from './edit.js';
import { heldText, isPlaceholder, readVersion } from './held-version.js';
import type { Ecosystem, FileKind, Move, Slot, VersionFile } from './kind.js';

export interface ReadFile extends VersionFile, DecodedText {
  readonly bytes: Buffer;
}

/** A file that holds a package's version. */
export interface Holder {
  readonly file: ReadFile;
  readonly slots: readonly Slot[];
  /** A `member` belongs to a member of the package's workspace. */
  readonly origin: 'found' | 'configured' | 'member';
  /** The manifest that has no version but the first in this file. */
  readonly project?: Pick<Move, 'manifest' | 'name'>;
}

/** A manifest or lockfile that may refer to a project whose version moves. */
export interface Follower {
  readonly file: ReadFile;
  readonly kind: FileKind;
}

/** What a project's files say of its versions. */
export interface VersionFiles {
  /** The files that hold a package's version. */
  readonly holdersOf: (item: Pick<Package, 'folder' | 'files'>) => Promise<readonly Holder[]>;
  /** The ecosystem's files in `folders`, in the folders above them, and in the workspaces that any of those declare. */
  readonly followersIn: (ecosystem: Ecosystem, folders: readonly string[]) => Promise<readonly Follower[]>;
}

/** The version in a package's manifest, as SemVer. 0.0.0 and placeholders do not count. */
export async function manifestVersion(
  { holdersOf }: VersionFiles,
  { folder, files }: Pick<Package, 'folder' | 'files'>,
): Promise<string | undefined> {
  return firstVersion(await holdersOf({ folder, files: files?.length ? files : undefined }));
}

export function firstVersion(holders: readonly Holder[]): string | undefined {
  // Beside another manifest, a private package.json is most likely there for the tools.
  const rank = ({ file }: Holder): number => Number(file.path.endsWith('package.json') && isPrivate(file));
  const versionsOf = (slots: readonly Slot[]): string[] =>
    slots.slice(0, 1).flatMap((slot) => readVersion(heldText(slot)) ?? []);
  const isReal = (version: string): boolean => !isPlaceholder(version);
  const own = holders
    .toSorted((a, b) => rank(a) - rank(b))
    .flatMap(({ slots }) => versionsOf(slots.filter(({ copy }) => !copy)));
  // A workspace with no version of its own has the one that its members agree on.
  const members = holders
    .filter((holder) => holder.origin === 'member' && rank(holder) === 0)
    .flatMap(({ slots }) => versionsOf(slots))
    .filter(isReal);
  return own.find(isReal) ?? (new Set(members).size === 1 ? members[0] : undefined);
}

/** Whether a manifest keeps its project from being published, in the words of npm, Cargo, pub or PyPI. */
export function isPrivate({ text }: VersionFile): boolean {
  return /"private"\s*:\s*true|^publish(?:_to)?\s*[=:]\s*["']?(?:false|none)|["']Private ::/m.test(text);
}

/** The edit that gives a file this text in its own encoding, if that is a change. */
export function editOf(file: ReadFile, text: string): FileEdit[] {
  return text === file.text ? [] : [{ path: file.path, before: file.bytes, after: encodeText({ ...file, text }) }];
}
