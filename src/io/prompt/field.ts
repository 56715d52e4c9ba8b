import Prompt, { type Streams } from 'prompts/lib/elements/prompt.js';
import { colour } from '../../core/text/colour.js';
import { layOut, type Row, shortened, shown, widthOf } from './layout.js';

export interface Question {
  readonly label: string;
  /** Whether Shift-Tab leads to an earlier question. */
  readonly canGoBack?: boolean;
}

/** The ways out of a question, other than to the next one. `skip` accepts the answer, and leaves out the rest. */
export type Exit = 'cancel' | 'back' | 'skip';

/**
 * A question on the screen. The elements of `prompts` cannot edit an earlier answer, and lose the cursor in text that
 * wraps or has wide characters, so this builds on its base element, which names the methods after the keys.
 */
export abstract class Field<Asked extends Question = Question> extends Prompt {
  /** A field may take a while to judge an answer. The next key waits for that. */
  busy?: Promise<void>;
  leftBy?: Exit;
  /** The rows that it leaves on the screen. */
  height = 0;
  private cursorRow = 0;

  constructor(
    streams: Streams,
    readonly question: Asked,
  ) {
    super(streams);
  }

  /** Runs before it is first drawn. */
  async prepare(): Promise<void> {}

  abstract render(): this;

  /** What stays on the screen after Esc. */
  protected abstract get unfinished(): string;

  readonly exit = (): void => this.cancel();

  abort(_key: { readonly name?: string }): void {
    this.cancel();
  }

  back(): void {
    if (!this.question.canGoBack) return;
    this.leftBy = 'back';
    this.redraw('');
    this.close();
  }

  protected finish(text: string): void {
    const isCancelled = this.leftBy === 'cancel';
    const rows = this.painted(isCancelled ? colour.red('✖') : colour.green('✔'), this.rows(text));
    this.redraw(`${rows.join('\n')}${text || isCancelled ? '' : colour.dim('none')}\n`);
    this.height = rows.length;
    this.close();
  }

  /** The rows that say what the keys do, as many to a row as fit. */
  protected keyHelp(...own: readonly string[]): string[] {
    const room = this.out.columns - 3;
    const rows: string[] = [];
    for (const help of [...own, ...(this.question.canGoBack ? ['Shift-Tab goes back'] : [])]) {
      const joined = `${rows.at(-1)} · ${help}`;
      if (rows.length > 0 && widthOf(joined) <= room) rows[rows.length - 1] = joined;
      else rows.push(help);
    }
    return rows.map((row) => `  ${colour.dim(shortened(row, room))}`);
  }

  /** The last column stays free, as terminals differ on where the cursor is once it is written. */
  protected rows(text: string): Row[] {
    return layOut(text, this.out.columns - 1 - this.margin(1), this.out.columns - 1 - this.margin(0));
  }

  protected margin(row: number): number {
    return row === 0 ? widthOf(`? ${this.question.label} › `) : 2;
  }

  protected painted(symbol: string, rows: readonly Row[]): string[] {
    const lead = `${symbol} ${colour.bold(this.question.label)} ${colour.gray('›')} `;
    return rows.map(({ text }, index) => (index === 0 ? lead : '  ') + shown(text));
  }

  /** Draws `rows` in place of the last ones, and leaves the cursor among them. */
  protected show(rows: readonly string[], row: number, column: number): this {
    this.redraw(`${rows.join('\n')}${cursorUp(rows.length - 1 - row)}\x1b[${column + 1}G`);
    this.cursorRow = row;
    return this;
  }

  protected redraw(frame: string): void {
    this.out.write(`${eraseRows(this.cursorRow)}${frame}`);
    this.cursorRow = 0;
  }

  private cancel(): void {
    this.leftBy = 'cancel';
    this.finish(this.unfinished);
  }
}

/** Clears the screen from `count` rows above the cursor. */
export function eraseRows(count: number): string {
  return `${cursorUp(count)}\r\x1b[J`;
}

function cursorUp(rows: number): string {
  return rows > 0 ? `\x1b[${rows}A` : '';
}
