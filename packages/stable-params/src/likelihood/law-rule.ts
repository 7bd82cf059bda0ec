import { ParetianError, type Law } from '@paretian/core';
import { gaussLegendre } from '@paretian/numerics';
import type { ReducedSample } from './model.js';

/** The mass at each end that is moved onto one node, so that no light tail is followed out of reach. */
export const END_MASS = 1e-9;

/** A quadrature rule for the mean under a law: Gauss panels in the log odds of its quantiles. */
export function ruleOfLaw(law: Pick<Law, 'quantile' | 'isf'>): ReducedSample {
  const gauss = gaussLegendre(4);
  const panels = 200;
  const width = -Math.log(END_MASS) / panels;
  const pairs: [number, number][] = [];
  const addBothSides = (p: number, weight: number) => {
    pairs.push([law.quantile(p), weight], [law.isf?.(p) ?? law.quantile(1 - p), weight]);
  };
  for (let panel = 0; panel < panels; panel++) {
    gauss.nodes.forEach((node, i) => {
      const p = 1 / (1 + Math.exp(width * (panel + (1 + node) / 2)));
      addBothSides(p, (p * (1 - p) * width * gauss.weights[i]) / 2);
    });
  }
  addBothSides(END_MASS, END_MASS);
  const bad = pairs.find(([x]) => !Number.isFinite(x));
  if (bad) {
    const message = `The law has a quantile of ${bad[0]}. Those from ${END_MASS} to 1 − ${END_MASS} must be finite.`;
    throw new ParetianError('invalid-option', message);
  }
  pairs.sort((a, b) => a[0] - b[0]);
  return { nodes: pairs.map(([x]) => x), weights: pairs.map(([, weight]) => weight) };
}

/** Lobatto's rule has nodes on the ends of a panel, so no jump of a density can hide there. */
const LOBATTO_NODES = [-1, -0.6546536707079771, 0, 0.6546536707079771, 1];
const LOBATTO_WEIGHTS = [0.1, 0.5444444444444444, 0.7111111111111111, 0.5444444444444444, 0.1];
const REACH = 120;
const MAX_DEPTH = 44;
const MAX_NODES = 200_000;

/** The same for a bare density: panels in asinh x, halved until they agree on their mass. */
export function ruleOfDensity(density: (x: number) => number): ReducedSample {
  const rule: ReducedSample = { nodes: [], weights: [] };
  const panelOf = (from: number, to: number) => {
    const half = (to - from) / 2;
    const nodes = LOBATTO_NODES.map((node) => Math.sinh(from + half * (1 + node)));
    const weights = nodes.map(
      (x, i) => checked(density, x) * Math.hypot(1, x) * half * LOBATTO_WEIGHTS[i],
    );
    return { nodes, weights, mass: weights.reduce((a, b) => a + b) };
  };
  const refine = (from: number, to: number, whole: ReturnType<typeof panelOf>, depth: number) => {
    const middle = (from + to) / 2;
    const [left, right] = [panelOf(from, middle), panelOf(middle, to)];
    const isResolved = Math.abs(left.mass + right.mass - whole.mass) < 1e-12 && whole.mass < 0.004;
    if (isResolved || depth === MAX_DEPTH || rule.nodes.length > MAX_NODES) {
      rule.nodes.push(...whole.nodes);
      rule.weights.push(...whole.weights);
    } else {
      refine(from, middle, left, depth + 1);
      refine(middle, to, right, depth + 1);
    }
  };
  // The odd start keeps every node off 0, where a density may have a pole.
  for (let from = -REACH - 1 / Math.PI, to; from < REACH; from = to) {
    to = from + (Math.abs(from) < 12 ? 1 / 8 : 1);
    refine(from, to, panelOf(from, to), 0);
  }

  const mass = rule.weights.reduce((a, b) => a + b);
  if (Math.abs(mass - 1) > 1e-5) {
    throw new ParetianError(
      'invalid-option',
      `The density integrates to ${mass.toPrecision(6)}, not 1. Normalise it; or, if it is a ` +
        'narrow peak far from 0, centre it or pass a law with a quantile function.',
    );
  }
  return withoutEnds(rule);
}

function checked(density: (x: number) => number, x: number): number {
  const value = density(x);
  if (value >= 0 && Number.isFinite(value)) return value;
  throw new ParetianError(
    'invalid-option',
    `The density is ${value} at ${x}. It must be finite and not negative, and 0 outside its support.`,
  );
}

function withoutEnds({ nodes, weights }: ReducedSample): ReducedSample {
  let [first, last] = [0, nodes.length - 1];
  for (; weights[first] < END_MASS; first++) weights[first + 1] += weights[first];
  for (; weights[last] < END_MASS; last--) weights[last - 1] += weights[last];
  const isKept = (_: number, i: number) => first <= i && i <= last && weights[i] > 0;
  return { nodes: nodes.filter(isKept), weights: weights.filter(isKept) };
}

/** The quantiles of a rule at the middles of `count` equal shares. */
export function quantilesOf({ nodes, weights }: ReducedSample, count: number): Float64Array {
  let [i, below] = [0, 0];
  return Float64Array.from({ length: count }, (_, k) => {
    const p = (k + 0.5) / count;
    while (i < nodes.length - 2 && below + (weights[i] + weights[i + 1]) / 2 < p - weights[0] / 2) {
      below += (weights[i] + weights[++i]) / 2;
    }
    const share = (p - weights[0] / 2 - below) / ((weights[i] + weights[i + 1]) / 2);
    return nodes[i] + share * (nodes[i + 1] - nodes[i]);
  });
}
