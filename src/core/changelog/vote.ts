const FADING = 0.6;

/**
 * The answer that the sections agree on, newest first. Each section has one vote, which its answers share, and an older
 * one counts for less: so one odd entry changes nothing, and a new habit soon wins.
 */
export function vote<Answer>(sections: readonly (readonly (Answer | undefined)[])[]): Answer | undefined {
  const votes = new Map<Answer, number>();
  let weight = 1;
  for (const section of sections) {
    const answers = section.filter((answer) => answer !== undefined);
    for (const answer of answers) votes.set(answer, (votes.get(answer) ?? 0) + weight / answers.length);
    if (answers.length > 0) weight *= FADING;
  }
  return [...votes].sort(([, a], [, b]) => b - a)[0]?.[0];
}

/** The answer that is given most often. Of equals, the first. */
export function commonest<Answer>(answers: readonly Answer[]): Answer | undefined {
  return vote([answers]);
}

/** Whether a habit holds for nearly all of the newest items. */
export function isHabit<Item>(items: readonly Item[], holds: (item: Item) => boolean): boolean {
  const newest = items.slice(0, 20);
  return newest.length > 0 && newest.filter(holds).length >= newest.length * 0.85;
}
