import SelectPrompt from 'prompts/lib/elements/select.js';
import { editText } from '../../io/git/own-commit.js';
import type { Repository } from '../../io/git/repository.js';
import { Keyboard } from './fields/keyboard.js';
import { ParagraphField } from './fields/paragraph-field.js';
import { SearchField, type SearchQuestion } from './fields/search-field.js';
import { TextField, type TextQuestion } from './fields/text-field.js';

export interface MenuItem<Value> {
  readonly title: string;
  readonly value: Value;
}

/** The ways to put a question. Each gives an answer that passed its check, or throws `Interrupted`. */
export interface Asker {
  line(question: TextQuestion): Promise<string>;
  paragraphs(question: TextQuestion): Promise<string>;
  search(question: SearchQuestion): Promise<string>;
  menu<Value>(label: string, items: readonly MenuItem<Value>[], initial?: Value): Promise<Value>;
  /** Opens `text` in the user's editor. */
  edit(text: string): string;
}

/** Ctrl-C or Esc, with what had been typed at that question. */
export class Interrupted extends Error {
  constructor(readonly typed?: string) {
    super('Interrupted');
  }
}

/** Lends `work` an asker on the terminal, and leaves the terminal as it was found. */
export async function onTerminal<Result>(
  repository: Repository,
  work: (asker: Asker) => Promise<Result>,
): Promise<Result> {
  const keyboard = new Keyboard();
  const edit = (text: string): string => keyboard.lend(() => editText(repository, text));
  const typedIn = ({ aborted, value }: TextField, isKept = true): string => {
    if (aborted) throw new Interrupted(isKept ? value : undefined);
    return value;
  };
  try {
    return await work({
      line: async (question) => typedIn(await keyboard.run((io) => new TextField(io, question).render())),
      paragraphs: async (question) =>
        typedIn(await keyboard.run((io) => new ParagraphField(io, { ...question, edit }).render())),
      search: async (question) => typedIn(await keyboard.run((io) => new SearchField(io, question).render()), false),
      menu: (label, items, initial) => choose(keyboard, label, items, initial),
      edit,
    });
  } finally {
    keyboard.close();
  }
}

async function choose<Value>(
  keyboard: Keyboard,
  message: string,
  choices: readonly MenuItem<Value>[],
  wanted?: Value,
): Promise<Value> {
  const initial = Math.max(
    0,
    choices.findIndex(({ value }) => value === wanted),
  );
  const { aborted, cursor } = await keyboard.run((io) => new Menu({ ...io, message, hint: ' ', choices, initial }));
  const chosen = choices[cursor];
  if (aborted || !chosen) throw new Interrupted();
  return chosen.value;
}

/** A short list, in which a letter goes to the next item that starts with it: "y" is "Yes". */
export class Menu extends SelectPrompt {
  /** What the last row repeats. After Esc, "Commit? Yes" would mislead. */
  override get selection(): SelectPrompt['selection'] {
    return this.aborted ? { title: '' } : super.selection;
  }

  override _(letter: string): void {
    const starts = this.choices.map(({ title }) => title.charAt(0).toLowerCase());
    const later = starts.indexOf(letter.toLowerCase(), this.cursor + 1);
    const index = later < 0 ? starts.indexOf(letter.toLowerCase()) : later;
    if (index < 0) return;
    this.moveCursor(index);
    this.render();
  }
}
