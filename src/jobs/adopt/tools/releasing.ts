import { classifyBranch } from '../../../core/version/branch.js';
import { carried, type Finding, lost, retemplate } from './finding.js';

// A release commit is checked like any other. These are what the default rules accept and what bumps nothing.
const ACCEPTED = /^(?:(?:chore|build|ci)(?:\([^)]*\))?: |(?:v?\{version\}|\{tag\})$)/;

/** `message` has our placeholders, and is undefined where the other tool's had no counterpart. */
export function translateMessage(key: string, message: string | undefined): Finding {
  if (message === undefined) return lost(key, 'only the new version can be filled in.');
  return ACCEPTED.test(message)
    ? carried(key, { release: { message } })
    : lost(key, 'it is not a conventional chore. If your rules accept it, set it as "release.message".');
}

/** A command that runs before the release commit. `variables` stand in for the other tool's placeholders. */
export function translateCommand(
  key: string,
  written: string,
  placeholder: RegExp,
  variables: Readonly<Record<string, string>>,
): Finding {
  const command = retemplate(written, placeholder, variables);
  return command && (command === written || !hasQuotedVariable(command))
    ? carried(key, { release: { before: [command] } })
    : lost(key, 'write it under "release.before", with $TAGWRIGHT_VERSION for the version.');
}

/** sh fills in no variable between single quotes, unless those are themselves between double quotes. */
function hasQuotedVariable(command: string): boolean {
  const quoted = command.match(/\\.|"(?:\\.|[^"\\])*"|'[^']*'?/gs) ?? [];
  return quoted.some((text) => text.startsWith("'") && text.includes('${TAGWRIGHT_'));
}

/** Branches, or globs of them, that release to the channel `pre`, or else stable versions. */
export function translateReleaseBranches(key: string, names: readonly string[], pre?: string): Finding[] {
  return names.flatMap((match) => {
    const { releases, channel } = classifyBranch(match, []);
    return releases && channel === pre ? [] : carried(key, { branches: [{ match, pre }] });
  });
}
