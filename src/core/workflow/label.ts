import { escapeName } from '../version/formats/label.js';
import { findVariable, renderTemplate } from '../version/formats/template.js';
import type { Policy } from './branch-rule.js';

const PLAIN_NAME = /^\{(?!env:)(\w+)(?::[^?]*)?\}$/i;

/** The policy's label for one branch, fit to be part of a version. */
export function labelFor(policy: Policy, branch: string): string | undefined {
  return policy.label?.replace(/\{[^{}]+\}|[^a-z\d.-]/gi, (text) =>
    text.length > 1 ? escapeName(fill(text, policy, branch)) : '-',
  );
}

/** Where the pattern has no such group, GitVersion leaves the braces in, which no version may have. */
function fill(placeholder: string, { key, pattern, naming, env }: Policy, branch: string): string {
  const groups = naming === 'groups' ? Object.entries(pattern?.exec(branch)?.groups ?? {}) : [];
  const variables = {
    BranchName: (pattern && branch.replace(pattern, '')) || branch,
    ...Object.fromEntries(groups.map(([name, value]) => [name, value ?? ''])),
  };
  const name = PLAIN_NAME.exec(placeholder)?.[1];
  if (name && !findVariable(variables, name)) return '';
  return renderTemplate(placeholder, { variables, env, origin: `branches.${key}.label` });
}
