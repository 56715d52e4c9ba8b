import { generatedKind, mergedBranch } from './generated.js';
import { type Bump, highest } from './level.js';
import type { Message } from './parse.js';

export type BumpSource =
  'break' | 'marker' | 'type' | 'revert' | 'pattern' | 'branch' | 'label' | 'changeset' | 'default';

/** A commit's bump, and the rule that gave it. */
export interface CommitBump {
  readonly bump: Bump;
  readonly source: BumpSource;
  /** What the rule matched: the type, pattern, branch or label. */
  readonly match?: string;
}

/** A configured pattern, branch glob or label. */
export interface BumpRule {
  readonly bump: Bump;
  readonly written: string;
  readonly test: (text: string) => boolean;
}

/** The `bump` setting, ready for use. See `compileBumpRules`. */
export interface BumpRules {
  readonly types: ReadonlyMap<string, Bump>;
  readonly patterns: readonly BumpRule[];
  readonly mergedBranches: readonly BumpRule[];
  readonly mergePatterns: readonly RegExp[];
  readonly labels: readonly BumpRule[];
  readonly default: Bump;
}

export function commitBump(message: Message, rules: BumpRules, labels: readonly string[] = []): CommitBump {
  const marker = highest(message.markers);
  // A major marker agrees with a break and says more, as it alone leaves 0.x.
  if (message.breaks.length > 0 && marker?.bump !== 'major') return { bump: 'major', source: 'break' };
  if (marker) return { bump: marker.bump, source: 'marker' };
  const matches = byType(message, rules);
  for (const { bump, written, test } of rules.patterns)
    if (test(message.text)) matches.push(found(bump, 'pattern', written));
  if (rules.mergedBranches.length > 0) matches.push(...byMergedBranch(message, rules));
  for (const label of labels)
    for (const { bump } of matching(rules.labels, label)) matches.push(found(bump, 'label', label));
  return highest(matches) ?? { bump: rules.default, source: 'default' };
}

function byType({ conventional, title }: Message, { types }: BumpRules): CommitBump[] {
  if (!conventional) return generatedKind(title) === 'revert' ? [found(types.get('revert') ?? 'none', 'revert')] : [];
  const type = conventional.type.toLowerCase();
  const bump = types.get(type);
  return bump ? [found(bump, 'type', type)] : [];
}

function byMergedBranch({ header, text }: Message, { mergedBranches, mergePatterns }: BumpRules): CommitBump[] {
  const branch = mergedBranch(header, text, mergePatterns);
  return branch ? matching(mergedBranches, branch).map(({ bump }) => found(bump, 'branch', branch)) : [];
}

function matching(rules: readonly BumpRule[], text: string): BumpRule[] {
  return rules.filter(({ test }) => test(text));
}

function found(bump: Bump, source: BumpSource, match?: string): CommitBump {
  return { bump, source, match };
}
