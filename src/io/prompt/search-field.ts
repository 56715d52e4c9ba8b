import type { Streams } from 'prompts/lib/elements/prompt.js';
import { colour } from '../../core/text/colour.js';
import { nearest } from '../../core/text/nearest.js';
import { type Entry, entryOf } from './editing.js';
import { layOut, listWindow, shortened, shown, widthOf } from './layout.js';
import { TextField, type TextQuestion } from './text-field.js';

export interface Choice {
  /** Empty for "none". */
  readonly value: string;
  readonly description?: string;
}

export interface SearchQuestion extends TextQuestion {
  readonly choices: readonly Choice[];
  /** Whether what is typed is an answer too, and not only a search. */
  readonly open: boolean;
  /** Whether it comes even before the choices that start with it, as "#5" is no way to say "#512". */
  readonly isTypedFirst?: boolean;
}

const MARGIN = 4;

/** A list that narrows as the user types. The first choice, or the `initial` one, starts out selected. */
export class SearchField extends TextField<SearchQuestion> {
  private readonly choices: readonly Choice[];
  private matches: readonly Choice[];
  private selected: number;

  constructor(streams: Streams, { initial, ...question }: SearchQuestion) {
    super(streams, question);
    const isInitial = ({ value }: Choice): boolean => value === initial;
    const earlier = initial && !question.choices.some(isInitial) ? [{ value: initial, description: 'as it was' }] : [];
    this.choices = [...earlier, ...question.choices];
    this.matches = this.choices;
    this.selected = Math.max(0, this.choices.findIndex(isInitial));
  }

  override get value(): string {
    return this.matches[this.selected]?.value ?? super.value;
  }

  readonly up = (): void => this.select(-1);
  readonly down = (): void => this.select(1);

  /** Tab completes, so that a suggestion can be the start of an answer. */
  override next(): void {
    const suggestion = this.matches.slice(this.selected).find((choice) => this.choices.includes(choice));
    if (this.refusal?.repair) super.next();
    else if (suggestion) this.change(entryOf(suggestion.value));
  }

  protected override change(entry: Entry): void {
    if (entry.text !== this.entry.text) {
      this.matches = search(entry.text.trim(), this.choices, this.question);
      this.selected = 0;
    }
    super.change(entry);
  }

  protected override below(): string[] {
    const room = this.out.columns - 1 - MARGIN;
    const nameWidth = Math.min(room, Math.max(...this.matches.map((choice) => widthOf(nameOf(choice)))));
    const descriptionWidth = room - nameWidth - 2;
    // What does not fit beside the selected choice is spelt out under the list.
    const { description = '' } = this.matches[this.selected] ?? {};
    const inFull = widthOf(description) > descriptionWidth ? layOut(shortened(description, room * 3), room) : [];
    const rows = listWindow(this.matches.length, this.selected, this.out.rows).map(({ index, more }) => {
      const choice = this.matches[index] ?? { value: '' };
      const name = shortened(nameOf(choice), nameWidth);
      const gap = ' '.repeat(nameWidth - widthOf(name) + 2);
      const about = shortened(choice.description ?? '', descriptionWidth);
      return index === this.selected
        ? `${colour.cyan('❯')} ${more} ${colour.cyan().underline(name)}${about && gap + about}`
        : `  ${more} ${name}${about && gap + colour.gray(about)}`;
    });
    if (rows.length === 0) return [`  ${colour.dim('nothing matches')}`, ...this.keyHelp()];
    return [...rows, ...inFull.map(({ text }) => ' '.repeat(MARGIN) + colour.dim(shown(text))), ...this.keyHelp()];
  }

  private select(step: number): void {
    const count = Math.max(1, this.matches.length);
    this.selected = (this.selected + step + count) % count;
    this.refusal = undefined;
    this.render();
  }
}

function nameOf({ value }: Choice): string {
  return value || '(none)';
}

/** Best first. Where any answer is allowed, what was typed comes right after the best choice that starts with it. */
function search(typed: string, choices: readonly Choice[], { open, isTypedFirst }: SearchQuestion): readonly Choice[] {
  if (!typed) return choices;
  const wanted = typed.toLowerCase();
  const names = choices.map(({ value }) => value);
  const tests: ((choice: Choice) => boolean)[] = [
    ({ value }) => value === typed,
    ({ value }) => value.toLowerCase().startsWith(wanted),
    ({ value }) => value.toLowerCase().includes(wanted),
    ({ description = '' }) => !open && ` ${description.toLowerCase()}`.includes(` ${wanted}`),
  ];
  const found = [...new Set(tests.flatMap((test) => choices.filter(test)))];
  const place = !isTypedFirst && found[0]?.value.toLowerCase().startsWith(wanted) ? 1 : 0;
  if (open) return names.includes(typed) ? found : found.toSpliced(place, 0, { value: typed, description: 'as typed' });
  const meant = nearest(typed, names);
  return found.length > 0 ? found : choices.filter(({ value }) => value === meant);
}
