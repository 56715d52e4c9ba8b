/** The new content of one file. */
export interface FileEdit {
  /** From the repository's root, with forward slashes. */
  readonly path: string;
  /** Undefined for a file that is not there yet. */
  readonly before: Buffer | undefined;
  readonly after: Buffer;
  /** Set where the file is deleted. Then `after` is empty. */
  readonly removed?: boolean;
}
