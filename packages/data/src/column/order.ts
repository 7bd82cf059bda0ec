/** How a series runs, leaving aside ties and gaps (NaN). */
export function directionOf(series: ArrayLike<number>): 'rising' | 'falling' | 'mixed' {
  const { rises, falls } = countSteps(series);
  if (falls === 0) return 'rising';
  return rises === 0 ? 'falling' : 'mixed';
}

/** The positions of the rows from oldest to newest. A row without a date follows the one above it. */
export function chronologicalOrder(instants: Float64Array): Uint32Array {
  const { rises, falls } = countSteps(instants);
  const last = instants.length - 1;
  // In a file that runs backwards, so do the rows that share a date.
  const order = new Uint32Array(instants.length);
  for (let at = 0; at <= last; at++) order[at] = falls > rises ? last - at : at;
  if (rises === 0 || falls === 0) return order;
  const filled = filledDates(instants);
  return order.sort((a, b) => filled[a] - filled[b]);
}

export function countSteps(series: ArrayLike<number>): { rises: number; falls: number } {
  let rises = 0;
  let falls = 0;
  let previous = NaN;
  for (let at = 0; at < series.length; at++) {
    const value = series[at];
    if (value > previous) rises++;
    if (value < previous) falls++;
    if (!Number.isNaN(value)) previous = value;
  }
  return { rises, falls };
}

/** Gives each row without a date that of the row above it, or else the first that there is. */
export function filledDates(instants: Float64Array): Float64Array {
  if (!instants.includes(NaN)) return instants;
  let previous = instants.find((instant) => !Number.isNaN(instant)) ?? NaN;
  return instants.map((instant) => (Number.isNaN(instant) ? previous : (previous = instant)));
}

/** The entries at some positions; all of them where none are given. */
export function picked<List extends Float64Array | Uint32Array>(
  list: List,
  picks: Uint32Array | undefined,
): List {
  if (!picks) return list;
  const some = list.slice(0, picks.length) as List;
  for (let at = 0; at < picks.length; at++) some[at] = list[picks[at]];
  return some;
}
