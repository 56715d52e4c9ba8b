import leven from 'leven';

/** The known word that `word` is most likely a typo for, if any is close. */
export function nearest(word: string, known: Iterable<string>): string | undefined {
  const typed = word.toLowerCase();
  let best: string | undefined;
  let limit = Math.max(2, Math.floor(typed.length / 3));
  const letters = (text: string): string => [...text.toLowerCase()].sort().join('');
  for (const candidate of known) {
    if (Math.abs(candidate.length - typed.length) > limit) continue;
    const distance = leven(typed, candidate.toLowerCase());
    if (distance >= typed.length || distance > limit + 1) continue;
    // Of two that are as far, "mnior" is nearer to the one that has its very letters.
    const isSwapped = best !== undefined && distance === limit + 1 && letters(candidate) === letters(typed);
    if (distance <= limit || isSwapped) [best, limit] = [candidate, distance - 1];
  }
  return best;
}

/** A remedy for an unknown word: the nearest known one, or else all of them. */
export function suggest(word: string, known: readonly string[]): string {
  const match = nearest(word, known);
  return match ? `Did you mean "${match}"?` : `Use one of: ${known.join(', ')}.`;
}
