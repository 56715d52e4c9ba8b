import { withoutControls } from '../text/printable.js';
import type { Change } from '../version/changes.js';
import type { Commit } from '../version/history.js';
import type { Mailmap } from './mailmap.js';

// GitHub marks its apps. Other forges' bots, and services with a plain account, go by these names and addresses.
const BOT_NAME =
  /\[bot\]$|(?:^|[\s._-])(?:ro)?bot$|^(?:dependabot|renovate|github[ -]actions?|copilot|greenkeeper|weblate|imgbot|pre-commit-ci|semantic-release)\b/i;
const BOT_ADDRESS = /\[bot\]@|^bot@|[._-]bot@|^(?:project|group)_?\d+_bot|^actions?@github\.com$/i;

/** The names of the authors and co-authors, in alphabetical order. Bots are left out. */
export function contributorsOf(changes: readonly Change[], mailmap: Mailmap): string[] {
  const names = new Set<string>();
  const addresses = new Set<string>();
  for (const { name, email } of changes.flatMap(authorsOf).map(mailmap)) {
    // One address is one person, under the newest spelling of their name.
    if (name && !isBot({ name, email }) && !addresses.has(email.toLowerCase())) names.add(withoutControls(name));
    if (email) addresses.add(email.toLowerCase());
  }
  return [...names].sort(new Intl.Collator('en').compare);
}

function authorsOf({ commit, message }: Change): Commit['author'][] {
  const coAuthors = message.footers
    .filter(({ token }) => token.toLowerCase() === 'co-authored-by')
    .map(({ value }) => {
      const [, name = '', email = ''] = /^([^<\n]*)(?:<([^>\n]*)>)?/.exec(value) ?? [];
      return { name: name.trim(), email };
    });
  return [commit.author, ...coAuthors];
}

function isBot({ name, email }: Commit['author']): boolean {
  return BOT_NAME.test(name) || BOT_ADDRESS.test(email);
}
