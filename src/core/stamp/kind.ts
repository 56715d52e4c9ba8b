import type { Replacement } from '../text/splice.js';
import type { Field, Value } from './field.js';
import type { Spelling } from './spelling.js';
import type { Syntax } from './syntax/load.js';

/** A file that has been read. Paths are from the repository's root. */
export interface VersionFile {
  readonly path: string;
  readonly folder: string;
  readonly text: string;
  /** Has no fields where the kind has no syntax. */
  readonly root: Field;
}

/** A place that holds the version of a file's own project. */
export interface Slot {
  readonly value: Value;
  /** In place of its kind's. */
  readonly spell?: Spelling;
  /** What other files of the ecosystem call the project. */
  readonly name?: string;
  /** Whether it may be pinned to something else on purpose. Then it changes only while it is in step. */
  readonly optional?: boolean;
  /** The version that it stands for, where its text is only a part of that. */
  readonly holds?: string;
  /** Whether it is the version only while it says the same, as other versions may stand in such a place. */
  readonly copy?: boolean;
  /** The folder of its project, where the file has the versions of several. */
  readonly folder?: string;
}

/** A project's change of version, which lockfiles and dependents follow. Both versions are as its manifest has them. */
export interface Move {
  readonly manifest: VersionFile;
  readonly name: string;
  readonly from: string;
  readonly to: string;
  /** The folders whose ranges are raised to it even while they hold. The default is all. */
  readonly raisedIn?: ReadonlySet<string>;
}

/** What is known of the files of one name. A manifest has `slots`, and a lockfile only follows. */
export interface FileKind {
  /** Matches the file's name. */
  readonly name: RegExp;
  /** Whether such a file is read only when the configuration or a manifest leads to it. */
  readonly onlyNamed?: boolean;
  /** Whether one such file, in the repository's root, serves every package. */
  readonly inRoot?: boolean;
  /** Whether markers in its comments are passed over, as where the configuration gives the place. */
  readonly unmarked?: boolean;
  readonly syntax?: Syntax;
  /** Cuts a large file down to the part that matters, before it is parsed. Places must stay as they are. */
  readonly trim?: (text: string) => string;
  /** Also for the files that it leads to. The default is SemVer as it is. */
  readonly spell?: Spelling;
  readonly slots?: (file: VersionFile) => Slot[];
  /**
   * Other files that may hold the same project's version: from the file's folder, or with `/` from the root. Of an
   * inner list, only the first that exists counts. `folder` is the package's.
   */
  readonly leads?: (file: VersionFile, folder: string) => (string | string[])[];
  /** Globs of files that may hold a copy of the version, from the file's folder. */
  readonly guesses?: (file: VersionFile) => string[];
  /** The name of a project that keeps its version in a file that it leads to. */
  readonly project?: (file: VersionFile) => string | undefined;
  /** The name of a project that has its version in its tags alone. */
  readonly tagged?: (file: VersionFile) => string | undefined;
  /** The folders of its workspace's other projects, as globs from the file's folder. */
  readonly members?: (file: VersionFile) => string[];
  /** The move of a project that has no version but its workspace's. */
  readonly inherit?: (file: VersionFile, moves: readonly Move[]) => Move | undefined;
  /** `others` are the ecosystem's manifests and lockfiles around it, as they were. */
  readonly follow?: (file: VersionFile, moves: readonly Move[], others: readonly VersionFile[]) => Replacement[];
  /** The moved projects that a lockfile takes from a registry, so that it cannot follow them. */
  readonly published?: (file: VersionFile, moves: readonly Move[]) => readonly Move[];
}

/** The files of one package manager. A move reaches only the files of its own ecosystem. */
export type Ecosystem = readonly FileKind[];
