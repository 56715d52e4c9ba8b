import type { Behaviour, BranchRule, Rules } from './rules.js';
import type { Increment, Version } from './version.js';

/** A rule with nothing left open. */
export interface Policy extends Behaviour {
  readonly key: string;
  readonly pattern: RegExp | undefined;
  readonly increment: Increment;
}

/** The name that rules match, of a ref as a CI system or a merge message spells it. */
export function branchNameOf(ref: string): string {
  return ref.replace(/^(?:refs\/heads\/|refs\/remotes\/(?!pull\/)[^/]+\/|refs\/(?:remotes\/)?|origin\/)/, '');
}

export function ruleFor(rules: Rules, branch: string): BranchRule {
  return rules.branches.find(({ pattern }) => pattern?.test(branch)) ?? rules.otherwise;
}

/** `rule`, with what it leaves open taken from `parent`. */
export function inherit(rule: BranchRule, parent: Partial<Behaviour> & Pick<Behaviour, 'increment'>): BranchRule {
  const increment = inherits(rule) ? parent.increment : rule.behaviour.increment;
  return { ...rule, behaviour: { ...parent, ...rule.behaviour, increment } };
}

export function inherits(rule: BranchRule): boolean {
  return rule.behaviour.increment === 'inherit';
}

export function policyOf(rules: Rules, rule: BranchRule): Policy {
  const { increment } = inherits(rule) ? rules.root : rule.behaviour;
  return {
    ...rules.root,
    ...rule.behaviour,
    key: rule.key,
    pattern: rule.pattern,
    increment: increment === 'inherit' ? 'none' : increment,
  };
}

const OWN_POLICIES = new WeakMap<BranchRule, Policy>();

/** A branch's own rule over the root's. It is asked for at every branch and merge, so each rule's is made once. */
export function policyFor(rules: Rules, branch: string): Policy {
  const rule = ruleFor(rules, branch);
  const policy = OWN_POLICIES.get(rule) ?? policyOf(rules, rule);
  OWN_POLICIES.set(rule, policy);
  return policy;
}

/** The version in a name such as `release/1.2.0` or `hotfix-v1.2.1`, and what stands before and after it. */
export function versionInName(
  rules: Rules,
  branch: string,
): { version: Version; before: string; after: string } | undefined {
  const separator = branch.includes('/') ? '/' : '-';
  for (const part of branch.split(rules.compat === 5 ? /[/-]/ : separator)) {
    const text = rules.versionInBranch.exec(part)?.groups?.version;
    const version = text === undefined ? undefined : rules.readVersion(text);
    if (!text || !version) continue;
    const start = branch.indexOf(part);
    return { version, before: branch.slice(0, Math.max(0, start - 1)), after: branch.slice(start + text.length) };
  }
  return undefined;
}
