import type { Key } from 'node:readline';
import type { Streams } from 'prompts/lib/elements/prompt.js';
import { colour } from '../../core/text/colour.js';
import * as editing from './editing.js';
import { type Exit, Field, type Question } from './field.js';
import { layOut, rowOf, shown, widthOf, windowStart } from './layout.js';

/** Why an answer is refused, and what would pass in its place. */
export interface Refusal {
  readonly reason: string;
  readonly repair?: string;
}

export interface TextQuestion extends Question {
  readonly initial?: string;
  /** A line under the text, such as the room that is left. It may be painted. */
  readonly status?: (text: string) => string;
  /** Whether Tab accepts the answer and leaves out the later questions. */
  readonly canSkip?: boolean;
  readonly check: (answer: string) => Promise<Refusal | undefined>;
}

const ERASES: Readonly<Record<string, editing.Motion>> = {
  u: editing.lineStart,
  k: editing.lineEnd,
  w: editing.wordLeft,
};

/** One line of text. */
export class TextField<Asked extends TextQuestion = TextQuestion> extends Field<Asked> {
  protected entry: editing.Entry;
  protected refusal?: Refusal;

  constructor(streams: Streams, question: Asked) {
    super(streams, question);
    this.entry = editing.entryOf(question.initial ?? '');
  }

  get value(): string {
    return this.entry.text.trim();
  }

  override _(text: string, { name = '', ctrl }: Key): void {
    const motion = ctrl && ERASES[name];
    if (motion) this.change(editing.erased(this.entry, motion));
    else if (name === 'paste') this.change(editing.inserted(this.entry, this.fitPaste(text)));
    else if (!/\p{Cc}/u.test(text)) this.change(editing.inserted(this.entry, text));
  }

  left({ ctrl }: Key): void {
    this.move(ctrl ? editing.wordLeft : editing.characterLeft);
  }

  right({ ctrl }: Key): void {
    this.move(ctrl ? editing.wordRight : editing.characterRight);
  }

  readonly home = (): void => this.move(editing.lineStart);
  readonly end = (): void => this.move(editing.lineEnd);
  readonly first = this.home;
  readonly last = this.end;
  readonly delete = (): void => this.change(editing.erased(this.entry, editing.characterLeft));
  readonly deleteForward = (): void => this.change(editing.erased(this.entry, editing.characterRight));

  /** Tab. */
  next(): void {
    if (this.refusal?.repair !== undefined) this.change(editing.entryOf(this.refusal.repair));
    else if (this.question.canSkip) this.accept('skip');
  }

  /** Says at once what is wrong with an earlier answer, as that is why it is asked for again. */
  override async prepare(): Promise<void> {
    if (this.entry.text) this.refusal = await this.question.check(this.value);
  }

  submit(): void {
    this.accept();
  }

  render(): this {
    const rows = this.rows(this.entry.text);
    const below = [...this.explanation(), ...this.below()].slice(0, Math.max(0, this.out.rows - 2));
    const height = Math.max(1, this.out.rows - below.length - 1);
    const at = rowOf(rows, this.entry.cursor);
    const top = windowStart(at, rows.length, height);
    const drawn = [...this.painted(colour.cyan('?'), rows).slice(top, top + height), ...below];
    const column = this.margin(at) + widthOf(this.entry.text.slice(rows[at]?.start, this.entry.cursor));
    return this.show(drawn, at - top, column);
  }

  protected get unfinished(): string {
    return this.entry.text;
  }

  protected change(entry: editing.Entry): void {
    if (entry.text !== this.entry.text) this.refusal = undefined;
    this.entry = entry;
    this.render();
  }

  protected move(motion: editing.Motion): void {
    this.change(editing.moved(this.entry, motion));
  }

  protected fitPaste(text: string): string {
    return text.replace(/[\r\n]+$/, '').replace(/\p{Cc}+/gu, ' ');
  }

  /** The rows under the text and any refusal. */
  protected below(): string[] {
    const status = this.question.status?.(this.entry.text);
    const skips = this.question.canSkip && this.refusal?.repair === undefined;
    return [...(status ? [`  ${status}`] : []), ...this.keyHelp(...(skips ? ['Tab skips to the preview'] : []))];
  }

  private explanation(): string[] {
    const { reason, repair } = this.refusal ?? {};
    const wrapped = (text: string, paint: (row: string) => string): string[] =>
      layOut(text, this.out.columns - 3).map((row) => `  ${paint(shown(row.text))}`);
    return [
      ...(reason ? wrapped(reason, colour.red) : []),
      ...(repair ? wrapped(`Tab changes it to: ${repair}`, colour.yellow) : []),
    ];
  }

  private accept(exit?: Exit): void {
    this.busy = this.question.check(this.value).then((refusal) => {
      this.refusal = refusal;
      this.leftBy = refusal ? undefined : exit;
      if (refusal) this.render();
      else this.finish(this.value);
    });
  }
}
