import { carried, type Finding, lost } from './finding.js';

// A release commit is checked like any other. These are what the default rules accept and what bumps nothing.
const ACCEPTED = /^(?:(?:chore|build|ci)(?:\([^)]*\))?: |(?:v?\{version\}|\{tag\})$)/;

/** `message` has our placeholders, and is undefined where the other tool's had no counterpart. */
export function translateMessage(key: string, message: string | undefined): Finding {
  if (message === undefined) return lost(key, 'only the new version can be filled in.');
  return ACCEPTED.test(message)
    ? carried(key, { release: { message } })
    : lost(key, 'it is not a conventional chore. If your rules accept it, set it as "release.message".');
}
