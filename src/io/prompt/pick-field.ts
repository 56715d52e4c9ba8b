import type { Key } from 'node:readline';
import { counted } from '../../core/text/printable.js';
import { graphemes, shortened, widthOf } from './layout.js';
import { MenuField } from './menu-field.js';

/** A list of files, of which several can be taken. With none ticked, Enter takes the one that is selected. */
export class PickField extends MenuField {
  private ticked = new Set<number>();

  get picked(): number[] {
    return this.ticked.size > 0 ? [...this.ticked].sort((a, b) => a - b) : [this.selected];
  }

  override _(letter: string, _key: Key): void {
    const { titles } = this.question;
    if (letter === ' ' && !this.ticked.delete(this.selected)) this.ticked.add(this.selected);
    if (letter.toLowerCase() === 'a') this.ticked = new Set(this.ticked.size < titles.length ? titles.keys() : []);
    this.render();
  }

  override submit(): void {
    const [first = 0, ...others] = this.picked;
    this.finish(others.length > 0 ? counted(others.length + 1, 'file') : (this.question.titles[first] ?? ''));
  }

  /** The end of a path tells most. */
  protected override rowText(index: number, width: number): string {
    const title = graphemes((this.question.titles[index] ?? '').replaceAll('\n', ' '));
    const start = title.findIndex((_, at) => widthOf(title.slice(at).join('')) + Math.sign(at) <= width - 4);
    return shortened(
      `[${this.ticked.has(index) ? 'x' : ' '}] ${start > 0 ? '…' : ''}${title.slice(start).join('')}`,
      width,
    );
  }

  protected override keyHelp(): string[] {
    const taken = this.ticked.size > 0 ? counted(this.ticked.size, 'file') : 'this one';
    return super.keyHelp('Space ticks', 'A ticks all', `Enter stages ${taken}`);
  }
}
