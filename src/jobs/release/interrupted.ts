import { TagwrightError } from '../../core/errors/error.js';
import { indented } from '../../core/text/printable.js';
import type { Repository } from '../../io/git/repository.js';
import { checkNotInterrupted } from './checks.js';
import { isLocked } from './lock.js';

/** For a command that goes on all the same, though a release that was killed may have left its commit or tags. */
export function interruptionWarnings(repository: Repository): string[] {
  try {
    if (!isLocked(repository)) checkNotInterrupted(repository);
    return [];
  } catch (error) {
    if (error instanceof TagwrightError) return [`${error.message}\n  ${indented(error.hint)}`];
    throw error;
  }
}
