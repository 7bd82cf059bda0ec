import { STEP, type GridNode, type LawGrid } from './law-grid.js';

/** The cubic with these values and slopes in t at two neighbouring nodes, a share `u` of the way. */
function hermite(u: number, from: number, fromSlope: number, to: number, toSlope: number): number {
  const rise = to - from;
  const bend = (1 - u) * (STEP * fromSlope - rise) - u * (STEP * toSlope - rise);
  return from + u * (rise + (1 - u) * bend);
}

/** By the Gauss rule of three points. */
function massBetween(from: GridNode, to: GridNode): number {
  const at = (u: number) => Math.exp(hermite(u, from.logMass, from.slope, to.logMass, to.slope));
  const offset = Math.sqrt(0.15);
  return (STEP * (5 * at(0.5 - offset) + 8 * at(0.5) + 5 * at(0.5 + offset))) / 18;
}

/** A tail falls exponentially in t, at the rate alpha if it is a power and faster if it is light. */
function massBeyond({ logMass, slope }: GridNode, alpha: number): number {
  return Math.exp(logMass) / Math.max(Math.abs(slope), alpha);
}

/**
 * ln(F/(1 − F)) of the law on a grid, which keeps the digits of both tails. The grid is needed for
 * expectations anyway, and summing it costs far less than the tables of a newly made law.
 */
export function logOddsOf({ nodes, positionOf }: LawGrid, alpha: number): (y: number) => number {
  const last = nodes.length - 1;
  const masses = nodes.slice(1).map((node, i) => massBetween(nodes[i], node));
  const [below, above] = [new Float64Array(last + 1), new Float64Array(last + 1)];
  below[0] = massBeyond(nodes[0], alpha);
  above[last] = massBeyond(nodes[last], alpha);
  for (let i = 0; i < last; i++) {
    below[i + 1] = below[i] + masses[i];
    above[last - 1 - i] = above[last - i] + masses[last - 1 - i];
  }
  const values = below.map((mass, i) => Math.log(mass / above[i]));
  const slopes = below.map((mass, i) => Math.exp(nodes[i].logMass) * (1 / mass + 1 / above[i]));

  return (y) => {
    const position = positionOf(y);
    if (position <= 0) return values[0] + position * STEP * slopes[0];
    if (position >= last) return values[last] + (position - last) * STEP * slopes[last];
    const i = Math.floor(position);
    return hermite(position - i, values[i], slopes[i], values[i + 1], slopes[i + 1]);
  };
}

/** −ln(1 − F), from the log odds: a standard exponential variable if the law is right. */
export function depthOf(logOdds: number): number {
  return Math.max(logOdds, 0) + Math.log1p(Math.exp(-Math.abs(logOdds)));
}
