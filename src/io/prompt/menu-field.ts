import type { Key } from 'node:readline';
import type { Streams } from 'prompts/lib/elements/prompt.js';
import { colour } from '../../core/text/colour.js';
import { Field, type Question } from './field.js';
import { listWindow, shortened } from './layout.js';

export interface MenuQuestion extends Question {
  readonly titles: readonly string[];
  readonly initial?: number;
}

/** A list, in which a letter goes to the next item that starts with it: "y" is "Yes". */
export class MenuField extends Field<MenuQuestion> {
  selected: number;

  constructor(streams: Streams, question: MenuQuestion) {
    super(streams, question);
    this.selected = question.initial ?? 0;
  }

  /** After Esc, "Commit? Yes" would mislead. */
  protected get unfinished(): string {
    return '';
  }

  readonly up = (): void => this.select(this.selected - 1);
  readonly down = (): void => this.select(this.selected + 1);
  readonly next = this.down;
  readonly first = (): void => this.select(0);
  readonly last = (): void => this.select(-1);

  override _(letter: string, _key: Key): void {
    const starts = this.question.titles.map((title) => title.charAt(0).toLowerCase());
    const later = starts.indexOf(letter.toLowerCase(), this.selected + 1);
    const index = later < 0 ? starts.indexOf(letter.toLowerCase()) : later;
    if (index >= 0) this.select(index);
  }

  submit(): void {
    this.finish(shortened(this.question.titles[this.selected] ?? '', this.out.columns - 1 - this.margin(0)));
  }

  render(): this {
    const rows = listWindow(this.question.titles.length, this.selected, this.out.rows).map(({ index, more }) => {
      const text = this.rowText(index, this.out.columns - 5);
      return index === this.selected ? `${colour.cyan('❯')} ${more} ${colour.cyan(text)}` : `  ${more} ${text}`;
    });
    return this.show([...this.painted(colour.cyan('?'), this.rows('')), ...rows, ...this.keyHelp()], 0, this.margin(0));
  }

  protected rowText(index: number, width: number): string {
    return shortened(this.question.titles[index] ?? '', width);
  }

  private select(index: number): void {
    const { length } = this.question.titles;
    this.selected = (index + length) % length;
    this.render();
  }
}
