/** What a hook has to say, and whether Git may go on. */
export interface HookOutcome {
  readonly passed: boolean;
  readonly notes: readonly string[];
}
