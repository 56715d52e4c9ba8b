/** 1: a check failed or an action was refused. 2: wrong usage or configuration. 130: cancelled. */
export type ExitStatus = 1 | 2 | 130;

export interface Explanation {
  /** The cause. */
  readonly message: string;
  /** The remedy. */
  readonly hint: string;
}

/** A failure that the user can fix. Its `code` never changes between releases. */
export class TagwrightError extends Error {
  override readonly name = 'TagwrightError';
  readonly code: string;
  readonly hint: string;
  readonly status: ExitStatus;

  constructor(code: string, status: ExitStatus, { message, hint }: Explanation) {
    super(message);
    this.code = code;
    this.hint = hint;
    this.status = status;
  }
}

export interface CatalogueEntry<Facts extends unknown[]> {
  (...facts: Facts): TagwrightError;
  readonly code: string;
  readonly status: ExitStatus;
}

/** Makes an entry of the catalogue, which is the other files of this folder. */
export function defineError<Facts extends unknown[]>(
  code: string,
  status: ExitStatus,
  explain: (...facts: Facts) => Explanation,
): CatalogueEntry<Facts> {
  const create = (...facts: Facts): TagwrightError => new TagwrightError(code, status, explain(...facts));
  return Object.assign(create, { code, status });
}

/** Whether a caught value is one of these entries of the catalogue. */
export function failedWith(thrown: unknown, ...entries: readonly { readonly code: string }[]): boolean {
  return thrown instanceof TagwrightError && entries.some(({ code }) => code === thrown.code);
}

/** What a caught value has to say. */
export function causeOf(thrown: unknown): string {
  return (thrown instanceof Error ? thrown.message : String(thrown)).trim();
}
