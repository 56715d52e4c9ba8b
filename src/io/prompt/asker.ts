import type { Streams } from 'prompts/lib/elements/prompt.js';
import { editText } from '../git/own-commit.js';
import type { Repository } from '../git/repository.js';
import { type Exit, eraseRows, type Field, type Question } from './field.js';
import { Keyboard, screen } from './keyboard.js';
import { MenuField } from './menu-field.js';
import { ParagraphField } from './paragraph-field.js';
import { PickField } from './pick-field.js';
import { SearchField, type SearchQuestion } from './search-field.js';
import { TextField, type TextQuestion } from './text-field.js';

export interface MenuItem<Value> {
  readonly title: string;
  readonly value: Value;
}

export interface Menu<Value> extends Question {
  readonly items: readonly MenuItem<Value>[];
  readonly initial?: Value;
}

/** The ways to put a question. Each gives an answer that passed its check, or throws `Interrupted`. */
export interface Asker {
  line(question: TextQuestion): Promise<string>;
  paragraphs(question: TextQuestion): Promise<string>;
  search(question: SearchQuestion): Promise<string>;
  menu<Value>(question: Menu<Value>): Promise<Value>;
  /** One or more of a list of files. */
  pick<Value>(question: Menu<Value>): Promise<Value[]>;
  /** Opens `text` in the user's editor, as a commit message or else in a file of this `name`. */
  edit(text: string, name?: string): string;
  /** Prints between questions. Anything else that did would be erased by a step back. */
  show(text: string): void;
}

/** A question was left by another key than Enter, with what had been typed at it. */
export class Interrupted extends Error {
  constructor(
    readonly exit: Exit = 'cancel',
    readonly typed?: string,
  ) {
    super('Interrupted');
  }
}

/** Lends `work` an asker on the terminal, and leaves the terminal as it was found. */
export async function onTerminal<Result>(
  repository: Repository,
  work: (asker: Asker) => Promise<Result>,
): Promise<Result> {
  const keyboard = new Keyboard();
  /** The questions right above the cursor. One that is asked again takes the place of its earlier self. */
  let above: Field[] = [];
  const ask = async <Shown extends Field>(create: (streams: Streams) => Shown): Promise<Shown> => {
    const field = await keyboard.run((streams) => {
      const created = create(streams);
      const earlier = above.findIndex(({ question }) => question.label === created.question.label);
      if (earlier >= 0) screen.write(eraseRows(above.splice(earlier).reduce((sum, { height }) => sum + height, 0)));
      return created;
    });
    above.push(field);
    return field;
  };
  const answerOf = <Answer>({ leftBy }: Field, answer: Answer, typed?: string): Answer => {
    if (leftBy) throw new Interrupted(leftBy, typed);
    return answer;
  };
  const typedIn = (field: TextField): string => answerOf(field, field.value, field.value);
  const edit = (text: string, name?: string): string => {
    above = [];
    return keyboard.lend(() => editText(repository, text, name));
  };

  try {
    return await work({
      line: async (question) => typedIn(await ask((io) => new TextField(io, question))),
      paragraphs: async (question) => typedIn(await ask((io) => new ParagraphField(io, { ...question, edit }))),
      async search(question) {
        const field = await ask((io) => new SearchField(io, question));
        return answerOf(field, field.value);
      },
      async menu({ items, initial, ...question }) {
        const at = items.findIndex(({ value }) => value === initial);
        const field = await ask(
          (io) => new MenuField(io, { ...question, titles: titlesOf(items), initial: Math.max(0, at) }),
        );
        const chosen = answerOf(field, items[field.selected]);
        if (!chosen) throw new Interrupted();
        return chosen.value;
      },
      async pick({ label, items }) {
        const field = await ask((io) => new PickField(io, { label, titles: titlesOf(items) }));
        return answerOf(field, field.picked).flatMap((index) => items[index]?.value ?? []);
      },
      edit,
      show(text) {
        above = [];
        screen.write(`${text}\n`);
      },
    });
  } finally {
    keyboard.close();
  }
}

function titlesOf(items: readonly MenuItem<unknown>[]): string[] {
  return items.map(({ title }) => title);
}
