import { ascending, isExact, totalOf, type Bin } from './bins.js';

/** A bin is cut once it holds more than this share of the values beyond it. */
const LARGEST_SHARE = 0.01;

/**
 * The bins of two samples together. Each list ascends and its bins do not overlap, and so does the
 * result. The grid of the larger sample stays, so that its counts do not blur over many merges.
 */
export function combine(first: readonly Bin[], second: readonly Bin[]): Bin[] {
  const sizes = [totalOf(first), totalOf(second)];
  const n = sizes[0] + sizes[1];
  const [base, added] = sizes[0] >= sizes[1] ? [first, second] : [second, first];
  const pieces = cutAt(added, base);
  const bins: Bin[] = [];
  let below = 0;
  let next = 0;
  function append(bin: Bin) {
    const last = bins.at(-1);
    if (last?.low !== bin.low || last.high !== bin.high) bins.push(bin);
    else bins[bins.length - 1] = { ...bin, count: last.count + bin.count };
    below += bin.count;
  }
  for (const [at, bin] of base.entries()) {
    while (next < pieces.length && pieces[next].low < bin.low) append(pieces[next++]);
    const from = next;
    let { count } = bin;
    while (next < pieces.length && belongs(pieces[next], bin, base.at(at + 1))) {
      count += pieces[next++].count;
    }
    if (next === from) append(bin);
    else if (isExact(bin) || count <= LARGEST_SHARE * Math.min(below, n - below - count)) {
      append({ ...bin, count });
    } else {
      const inside = pieces.slice(from, next);
      [...inside, ...cutAt([bin], inside)].sort(ascending).forEach(append);
    }
  }
  pieces.slice(next).forEach(append);
  return bins;
}

/** A value on the border of two bins goes to the later, which may be exact. */
function belongs(piece: Bin, bin: Bin, following: Bin | undefined): boolean {
  return piece.high <= bin.high && (isExact(bin) || piece.low !== following?.low);
}

/** Cuts the bins wherever one of the `grid` starts or ends inside them. */
function cutAt(bins: readonly Bin[], grid: readonly Bin[]): readonly Bin[] {
  if (bins.every(isExact)) return bins;
  const edges = grid.flatMap(({ low, high }) => [low, high]);
  const n = totalOf(bins);
  let below = 0;
  let next = 0;
  return bins.flatMap((bin) => {
    const points = [bin.low];
    for (; next < edges.length && edges[next] < bin.high; next++) {
      if (edges[next] > points[points.length - 1]) points.push(edges[next]);
    }
    below += bin.count;
    return points.length === 1 ? [bin] : spread(bin, [...points, bin.high], 2 * below > n);
  });
}

/**
 * Shares a count out evenly between the points. The outer pieces keep a value each, or exact values
 * inside the bin would pass for the extremes of the sample.
 */
function spread({ low, high, count }: Bin, points: number[], isUpper: boolean): Bin[] {
  const [atLow, atHigh] = count > 1 ? [1, 1] : isUpper ? [0, 1] : [1, 0];
  const shareBelow = (x: number) =>
    Number.isFinite(high - low)
      ? (x - low) / (high - low)
      : (x / 2 - low / 2) / (high / 2 - low / 2);
  const pieces: Bin[] = [];
  let given = 0;
  for (let i = 1; i < points.length; i++) {
    const upTo =
      i === points.length - 1
        ? count
        : atLow + Math.round((count - atLow - atHigh) * shareBelow(points[i]));
    if (upTo > given) pieces.push({ low: points[i - 1], high: points[i], count: upTo - given });
    given = upTo;
  }
  return pieces;
}
