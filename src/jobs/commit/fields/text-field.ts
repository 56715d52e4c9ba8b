import type { Key } from 'node:readline';
import Prompt, { type Streams } from 'prompts/lib/elements/prompt.js';
import { colour } from '../../../core/text/colour.js';
import * as editing from './editing.js';
import { layOut, type Row, rowOf, shown, widthOf, windowStart } from './layout.js';

/** Why an answer is refused, and what would pass in its place. */
export interface Refusal {
  readonly reason: string;
  readonly repair?: string;
}

export interface TextQuestion {
  readonly label: string;
  readonly initial?: string;
  /** A line under the text, such as the room that is left. It may be painted. */
  readonly status?: (text: string) => string;
  readonly check: (answer: string) => Promise<Refusal | undefined>;
}

const ERASES: Readonly<Record<string, editing.Motion>> = {
  u: editing.lineStart,
  k: editing.lineEnd,
  w: editing.wordLeft,
};

/**
 * One line of text. The text element of `prompts` cannot edit an earlier answer, and loses the cursor in text that
 * wraps or has wide characters, so this builds on its base element, which names the methods after the keys.
 */
export class TextField<Question extends TextQuestion = TextQuestion> extends Prompt {
  busy?: Promise<void>;
  protected entry: editing.Entry;
  protected refusal?: Refusal;
  private cursorRow = 0;

  constructor(
    streams: Streams,
    protected readonly question: Question,
  ) {
    super(streams);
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
  readonly exit = (): void => this.abort({});

  /** Tab. */
  next(): void {
    if (this.refusal?.repair !== undefined) this.change(editing.entryOf(this.refusal.repair));
  }

  submit(): void {
    this.busy = this.question.check(this.value).then((refusal) => {
      this.refusal = refusal;
      if (refusal) this.render();
      else this.finish(colour.green('✔'), this.value);
    });
  }

  abort(_key: Key): void {
    this.aborted = true;
    this.finish(colour.red('✖'), this.entry.text);
  }

  render(): this {
    const rows = this.rows();
    const below = [...this.explanation(), ...this.below()].slice(0, Math.max(0, this.out.rows - 2));
    const height = Math.max(1, this.out.rows - below.length - 1);
    const at = rowOf(rows, this.entry.cursor);
    const top = windowStart(at, rows.length, height);
    const drawn = [...this.painted(colour.cyan('?'), rows).slice(top, top + height), ...below];
    const column = this.margin(at) + widthOf(this.entry.text.slice(rows[at]?.start, this.entry.cursor));
    this.redraw(`${drawn.join('\n')}${cursorUp(drawn.length - 1 - (at - top))}\x1b[${column + 1}G`);
    this.cursorRow = at - top;
    return this;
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
    return status ? [`  ${status}`] : [];
  }

  /** The last column stays free, as terminals differ on where the cursor is once it is written. */
  protected rows(text = this.entry.text): Row[] {
    return layOut(text, this.out.columns - 1 - this.margin(1), this.out.columns - 1 - this.margin(0));
  }

  protected margin(row: number): number {
    return row === 0 ? widthOf(`? ${this.question.label} › `) : 2;
  }

  protected redraw(frame: string): void {
    this.out.write(`${cursorUp(this.cursorRow)}\r\x1b[J${frame}`);
    this.cursorRow = 0;
  }

  private painted(symbol: string, rows: readonly Row[]): string[] {
    const lead = `${symbol} ${colour.bold(this.question.label)} ${colour.gray('›')} `;
    return rows.map(({ text }, index) => (index === 0 ? lead : '  ') + shown(text));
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

  private finish(symbol: string, text: string): void {
    const none = text || this.aborted ? '' : colour.dim('none');
    this.redraw(`${this.painted(symbol, this.rows(text)).join('\n')}${none}\n`);
    this.close();
  }
}

function cursorUp(rows: number): string {
  return rows > 0 ? `\x1b[${rows}A` : '';
}
