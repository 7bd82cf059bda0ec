import { ParetianError } from '@paretian/core';

/** A stretch [from, to) on which a survival function is a polynomial. */
export interface Panel {
  readonly from: number;
  readonly to: number;
  /** The mean of the survival function from `from` on, in powers of the share of the panel. */
  readonly powers: readonly number[];
  readonly area: number;
}

/** A value that has a probability of its own. */
export interface Atom {
  readonly at: number;
  readonly mass: number;
}

type Survival = (y: number) => number;

const DEGREE = 7;
/** Below this share of its value at 0, a survival function adds only to the mean. */
const NEGLIGIBLE = 1e-20;
const MAX_PANELS = 2 ** 20;

const justBelow = (y: number) => y * (1 - 2 ** -53);

/** ∫ sf from the start of the panel to y. */
export function areaUpTo({ from, to, powers }: Panel, y: number): number {
  const share = (y - from) / (to - from);
  let sum = 0;
  for (let i = powers.length - 1; i >= 0; i--) sum = sum * share + powers[i];
  return sum * (y - from);
}

/** The polynomial through the Chebyshev extrema, and its error at two other points. */
function fitPanel(sf: Survival, from: number, to: number): { panel: Panel; error: number } {
  const width = to - from;
  const [first, last] = [sf(from), sf(justBelow(to))];
  if (first === last || from === 0) {
    return { panel: { from, to, powers: [last], area: last * width }, error: 0 };
  }
  const nodes: number[] = [];
  const terms: number[] = [];
  for (let i = 0; i <= DEGREE; i++) {
    nodes.push(Math.sin((Math.PI * i) / (2 * DEGREE)) ** 2);
    terms.push(i === 0 ? first : i === DEGREE ? last : sf(from + width * nodes[i]));
  }
  // Newton's divided differences, which are then multiplied out.
  for (let k = 1; k <= DEGREE; k++) {
    for (let i = DEGREE; i >= k; i--)
      terms[i] = (terms[i] - terms[i - 1]) / (nodes[i] - nodes[i - k]);
  }
  for (let k = DEGREE - 1; k >= 0; k--) {
    for (let i = k; i < DEGREE; i++) terms[i] -= nodes[k] * terms[i + 1];
  }
  const errorAt = (share: number) =>
    Math.abs(terms.reduceRight((sum, term) => sum * share + term) - sf(from + width * share));
  const powers = terms.map((term, i) => term / (i + 1));
  const area = width * powers.reduceRight((sum, power) => sum + power);
  return { panel: { from, to, powers, area }, error: Math.max(errorAt(0.2831), errorAt(0.5173)) };
}

/** Where to cut a panel: at a jump, if following the steeper half finds one, or else in half. */
function cutOf(sf: Survival, from: number, to: number): number {
  let [left, right] = [from, justBelow(to)];
  let [high, low] = [sf(left), sf(right)];
  const least = (high - low) / 1024;
  while (high - low > least) {
    const middle = (left + right) / 2;
    if (middle === left || middle === right) return right;
    const value = sf(middle);
    if (high - value > value - low) [right, low] = [middle, value];
    else [left, high] = [middle, value];
  }
  return (from + to) / 2;
}

/** A power of 2 below which the survival function is all but flat. */
function firstEdge(sf: Survival, top: number): number {
  let edge = 1;
  while (sf(edge) > top / 2 && edge < 1e300) edge *= 2;
  while (sf(edge) <= top / 2 && edge > 1e-290) edge /= 2;
  const least = Math.max(edge * 2 ** -200, 1e-300);
  while (top - sf(edge) > 1e-12 * top && edge > least) edge /= 2;
  return edge;
}

/**
 * Cuts a survival function into panels, each with an area right to `tolerance` of y × sf(y). Only
 * `sf` is called, so the atoms of any law are found, whether or not it declares them.
 */
export function panelsOf(sf: Survival, tolerance: number): { panels: Panel[]; atoms: Atom[] } {
  const panels: Panel[] = [];
  const atoms: Atom[] = [];
  const cover = (from: number, to: number): void => {
    const { panel, error } = fitPanel(sf, from, to);
    const allowed = tolerance * sf(from) * Math.min(from / (to - from), 1e4);
    // The second bound is the rounding of a survival function that was computed as 1 − cdf.
    if (error > allowed && error > 1e-15 * top && to - from > 1e-12 * to) {
      const cut = cutOf(sf, from, to);
      cover(from, cut);
      cover(cut, to);
      return;
    }
    if (panels.push(panel) > MAX_PANELS) {
      throw new ParetianError(
        'limit-exceeded',
        `The law's sf is too rough for ${MAX_PANELS} pieces. Give a larger relativeTolerance.`,
      );
    }
    const before = sf(justBelow(to));
    const mass = before - sf(to);
    if (mass > 1e-9 * before) atoms.push({ at: to, mass });
  };
  const top = sf(0);
  let edge = firstEdge(sf, top);
  cover(0, edge);
  for (; sf(edge) > NEGLIGIBLE * top && edge < 1e300; edge *= 2) cover(edge, 2 * edge);
  return { panels, atoms };
}
