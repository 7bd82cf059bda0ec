import { A, B, DERIVATIVE_COUNT, VALUE, X } from '../likelihood/inversion-ray.js';
import { densityParameterization, logDensity } from '../likelihood/log-density.js';
import { peakOf, type Point } from '../likelihood/model.js';
import { skewTangent } from '../likelihood/skew-term.js';

/** The distance of the nodes in t = asinh((y − center)/width), where a log density is smooth. */
export const STEP = 0.1;

export interface GridNode {
  readonly y: number;
  readonly logPdf: number;
  /** The log density of t, and its slope in t. */
  readonly logMass: number;
  readonly slope: number;
  /** The scores of the parameters that are not on a boundary, up to a change of basis. */
  readonly scores: readonly number[];
}

/** A stable law at evenly spaced t, in ascending order, out to where its mass is negligible. */
export interface LawGrid {
  readonly nodes: readonly GridNode[];
  /** Where `y` lies, in steps from the first node. */
  readonly positionOf: (y: number) => number;
}

export function lawGrid([alpha, beta, logScale, location]: Point): LawGrid {
  const scale = Math.exp(logScale);
  const shift = densityParameterization(alpha) === 'S1' ? beta * skewTangent(alpha)[0] : 0;
  const peak = peakOf([alpha, beta, 0, shift]);
  // For a small alpha the finest detail is at the S1 location, where a skewed law has its edge.
  const { center, width } = alpha <= 0.6 ? { center: 0, width: peak.width / 100 } : peak;
  const farthest = 1e10 ** (1 / alpha);
  const density = logDensity(alpha, beta, farthest);
  const g = new Float64Array(DERIVATIVE_COUNT);

  const nodeAt = (t: number): GridNode | undefined => {
    const x = center + width * Math.sinh(t);
    if (Math.abs(x) > farthest || !(density.at(x, g) > 1e-10)) return undefined;
    const stretch = width * Math.cosh(t);
    const logMass = g[VALUE] + Math.log(stretch);
    if (logMass < (Math.abs(x) < 1 ? -28 : -21)) return undefined;
    const scores = [g[X], x * g[X]];
    if (alpha < 2) scores.push(g[A]);
    if (alpha < 2 && Math.abs(beta) < 1) scores.push(g[B]);
    const slope = g[X] * stretch + Math.tanh(t);
    return {
      y: location + scale * (x - shift),
      logPdf: g[VALUE] - logScale,
      logMass,
      slope,
      scores,
    };
  };
  const walk = (from: number, step: number) => {
    const nodes: GridNode[] = [];
    for (let node; (node = nodeAt(from + nodes.length * step));) nodes.push(node);
    return nodes;
  };

  const start = Math.asinh((peak.center - center) / width);
  const below = walk(start - STEP, -STEP).reverse();
  return {
    nodes: below.concat(walk(start, STEP)),
    positionOf: (y) =>
      below.length + (Math.asinh(((y - location) / scale + shift - center) / width) - start) / STEP,
  };
}
