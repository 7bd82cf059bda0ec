import { checkCount } from './arguments.js';

/** A rule ∫ f ≈ Σ weights[i] f(nodes[i]) on [−1, 1], with ascending nodes. */
export interface QuadratureRule {
  /** Where to evaluate f. */
  readonly nodes: Float64Array;
  /** The weight of each node. */
  readonly weights: Float64Array;
}

let rules: Map<number, QuadratureRule> | undefined;

/**
 * Pₙ(cos θ) and its derivative in θ. The recurrence runs on differences and on 1 − cos θ, which
 * keeps the weights accurate near the ends, where cos θ itself has lost digits.
 */
function legendre(order: number, angle: number): { value: number; slope: number } {
  const gap = 2 * Math.sin(angle / 2) ** 2;
  let value = 1;
  let difference = 0;
  for (let n = 1; n <= order; n++) {
    difference = ((n - 1) * difference - (2 * n - 1) * gap * value) / n;
    value += difference;
  }
  return { value, slope: (order * (difference - gap * value)) / Math.sin(angle) };
}

function buildRule(order: number): QuadratureRule {
  const nodes = new Float64Array(order);
  const weights = new Float64Array(order);
  for (let i = 0; 2 * i < order; i++) {
    let angle = (Math.PI * (i + 0.75)) / (order + 0.5);
    // The start is within 2% of the root, so Newton's method is done in four steps.
    for (let step = 0; step < 4; step++) {
      const { value, slope } = legendre(order, angle);
      angle -= value / slope;
    }
    const { value, slope } = legendre(order, angle);
    const node = 2 * i + 1 === order ? 0 : Math.cos(angle) + (Math.sin(angle) * value) / slope;
    nodes[i] = -node;
    nodes[order - 1 - i] = node;
    weights[i] = weights[order - 1 - i] = 2 / (slope * slope);
  }
  return { nodes, weights };
}

/**
 * The Gauss-Legendre rule with `order` nodes, exact for polynomials of degree below 2 · order.
 *
 * The nodes $x_i$ are the roots of the Legendre polynomial $P_n$ of that order, and
 *
 * ```math
 * \int_{-1}^{1} f(x) \, dx \approx \sum_i w_i f(x_i), \qquad
 * w_i = \frac{2}{(1 - x_i^2) \, P_n'(x_i)^2}
 * ```
 *
 * @example
 * ```ts
 * import { gaussLegendre } from '@paretian/numerics';
 *
 * const { nodes, weights } = gaussLegendre(8);
 * nodes.reduce((sum, x, i) => sum + weights[i] * Math.exp(x), 0); // 2.3504…, which is e − 1/e
 * ```
 */
export function gaussLegendre(order: number): QuadratureRule {
  rules ??= new Map();
  let rule = rules.get(order);
  if (rule === undefined) {
    checkCount('order', order);
    rule = buildRule(order);
    rules.set(order, rule);
  }
  return { nodes: rule.nodes.slice(), weights: rule.weights.slice() };
}
