import SelectPrompt from 'prompts/lib/elements/select.js';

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
