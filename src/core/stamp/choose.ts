import { type Current, heldText, isInStep, isPlaceholder, readVersion } from './held-version.js';
import type { Slot } from './kind.js';
import type { Holder } from './version-files.js';

/** The slots of one file to stamp, or why there are none and whether naming it in `files` is the remedy. */
export type Choice = { readonly slots: readonly Slot[] } | { readonly why: string; readonly canBeNamed: boolean };

const PREFIX = /^(?:(?:[\^~=]|[~>=]=|~>) ?)?v?(?=\d)/i;

/** A file that was found is stamped where it is in step. One that is configured is stamped whatever it holds. */
export function chooseSlots(slots: readonly Slot[], origin: Holder['origin'], current: Current, next: string): Choice {
  const main = slots.some(({ optional }) => !optional) ? slots.filter(({ optional }) => !optional) : slots;
  const chosen = main.filter((slot) => origin === 'configured' || isInStep(slot, current, next));
  if (chosen.length === 0) return explain(main.map(heldText)[0] ?? '', current);
  const held = chosen.flatMap((slot) => readVersion(heldText(slot)) ?? []);
  const inStep = slots.filter((slot) => !main.includes(slot) && isInStep(slot, held, next));
  return { slots: [...chosen, ...inStep] };
}

/** The text for a slot. A range's operator and a leading `v` stay. */
export function stampedText({ value, spell }: Slot, version: string): string {
  return (PREFIX.exec(value.text)?.[0] ?? '') + (spell?.(version) ?? version);
}

function explain(text: string, current: Current): Choice {
  const held = readVersion(text);
  if (held === undefined) return { why: `"${text.slice(0, 60)}" is not a version`, canBeNamed: false };
  const problem = isPlaceholder(held) ? `the placeholder ${text}` : `${text}, not the current version ${current[0]}`;
  return { why: `it holds ${problem}`, canBeNamed: true };
}
