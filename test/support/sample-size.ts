/** How many random cases a property gets. `npm test` tries the first quarter of those that `npm run test:full` tries. */
export function sampleSize(full: number) {
  return import.meta.env.MODE === 'quick' ? Math.ceil(full / 4) : full;
}
