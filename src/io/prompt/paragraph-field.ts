import type { Key } from 'node:readline';
import { causeOf } from '../../core/errors/error.js';
import { entryOf, inserted } from './editing.js';
import { clipped, rowOf, widthOf } from './layout.js';
import { TextField, type TextQuestion } from './text-field.js';

export interface ParagraphQuestion extends TextQuestion {
  /** Lets the user change the text in an editor. */
  readonly edit: (text: string) => string;
}

/** Text of several lines. Enter starts a new one, unless there is nothing to add a line to. */
export class ParagraphField extends TextField<ParagraphQuestion> {
  private touched = false;

  override get value(): string {
    return this.entry.text.trimEnd();
  }

  override _(text: string, key: Key): void {
    if (key.ctrl && key.name === 'o') this.openEditor();
    else super._(text, key);
  }

  override submit(): void {
    if (this.enterSubmits()) super.submit();
    else this.change(inserted(this.entry, '\n'));
  }

  override next(): void {
    super.submit();
  }

  /** Ctrl-D ends typed text in every shell, so here it must not throw that text away. */
  override abort(key: Key): void {
    if (key.name === 'd') super.submit();
    else super.abort(key);
  }

  readonly up = (): void => this.moveRows(-1);
  readonly down = (): void => this.moveRows(1);

  protected override change(entry: typeof this.entry): void {
    this.touched = true;
    super.change(entry);
  }

  protected override fitPaste(text: string): string {
    return text.replace(/\r\n?/g, '\n').replace(/[^\P{Cc}\n\t]/gu, '');
  }

  protected override below(): string[] {
    const ending = this.enterSubmits() ? `Enter ${this.value ? 'ends' : 'skips'}` : 'Tab ends';
    return this.keyHelp(ending, 'Ctrl-O opens an editor');
  }

  /** One blank line parts paragraphs, so a second can only mean the end. */
  private enterSubmits(): boolean {
    const { text, cursor } = this.entry;
    return !this.touched || !this.value || (cursor === text.length && text.endsWith('\n\n'));
  }

  private moveRows(step: number): void {
    this.move(({ text, cursor }) => {
      const rows = this.rows(text);
      const from = rowOf(rows, cursor);
      const target = rows[from + step];
      if (!target) return cursor;
      const column = this.margin(from) + widthOf(text.slice(rows[from]?.start, cursor));
      // The end of a wrapped row is the start of the next.
      const wraps = rows[from + step + 1]?.start === target.start + target.text.length;
      const room = Math.min(column - this.margin(from + step), widthOf(target.text) - Number(wraps));
      return target.start + clipped(target.text, room).length;
    });
  }

  private openEditor(): void {
    this.redraw('');
    try {
      this.entry = entryOf(this.question.edit(this.entry.text));
      this.touched = false;
      this.refusal = undefined;
    } catch (thrown) {
      this.refusal = { reason: causeOf(thrown) };
    }
    this.render();
  }
}
