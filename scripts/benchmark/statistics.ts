export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

/** The items in another order for each round, so that none always runs first. */
export function rotated<Item>(items: readonly Item[], round: number): Item[] {
  const start = round % items.length;
  return [...items.slice(start), ...items.slice(0, start)];
}

/** One figure for each mode that ran in a round. */
export type Round<Mode> = ReadonlyMap<Mode, number>;

/**
 * A mode's median, and the median and range of its ratio to the base. Ratios are taken within a
 * round, because the speed of a shared machine drifts by more than the differences measured.
 */
export function compare<Mode>(
  rounds: readonly Round<Mode>[],
  mode: Mode,
  base: Mode,
): { ratio: number; text: string } {
  const values = rounds.flatMap((round) => round.get(mode) ?? []);
  const ratios = rounds.flatMap((round) => {
    const [value, reference] = [round.get(mode), round.get(base)];
    return value !== undefined && reference !== undefined ? [value / reference] : [];
  });
  const ratio = median(ratios);
  const range = [Math.min(...ratios), Math.max(...ratios)].map((end) => end.toFixed(2));
  const relative = mode === base ? '' : ` (${ratio.toFixed(3)}, ${range.join('–')})`;
  return { ratio, text: `${String(mode)} ${median(values).toFixed(1)}${relative}` };
}
