import { gaussLegendre } from '@paretian/numerics';
import type { Kernel } from './kernel.js';

/** An angle, named by y = log(before / after), in which log V is nearly linear at both ends. */
interface Edge {
  readonly y: number;
  readonly before: number;
  readonly after: number;
  readonly logKernel: number;
}

/** The Gauss nodes of a panel: V over its value at the upper edge, and the weights in theta. */
interface Samples {
  readonly ratios: readonly number[];
  readonly weights: readonly number[];
  /** The most that the rule can be trusted to gain over the probes, given the panel's width. */
  readonly bestGain: number;
}

/** A Gauss rule on [-1, 1], with the two highest Legendre polynomials that it resolves. */
interface PanelRule {
  readonly nodes: readonly number[];
  readonly weights: readonly number[];
  readonly evenProbe: readonly number[];
  readonly oddProbe: readonly number[];
}

const ORDER = 24;
/** The width in y of the two panels next to 0; further out, widths double. */
const FIRST_WIDTH = 4;
/** How far from the real axis in y a faint second step of the integrand stays smooth. */
const STRIP = 1;

let rule: PanelRule | undefined;

export function panelRule(): PanelRule {
  if (rule) return rule;
  const gauss = gaussLegendre(ORDER);
  const nodes = Array.from(gauss.nodes);
  return (rule = {
    nodes,
    weights: Array.from(gauss.weights),
    evenProbe: nodes.map((node) => legendre(ORDER - 2, node)),
    oddProbe: nodes.map((node) => legendre(ORDER - 1, node)),
  });
}

function legendre(degree: number, x: number): number {
  let [previous, current] = [0, 1];
  for (let k = 0; k < degree; k++) {
    [previous, current] = [current, ((2 * k + 1) * x * current - k * previous) / (k + 1)];
  }
  return current;
}

/**
 * A node in a binary tree of intervals of y, grown on demand. Nothing in it depends on x, so all
 * the points of one law share its sines and logarithms, and no result depends on earlier calls.
 */
export class Panel {
  /** The length in theta. */
  readonly length: number;
  private cachedHalves: readonly [Panel, Panel] | undefined;
  private cachedSamples: Samples | undefined;

  private constructor(
    private readonly kernel: Kernel,
    readonly lower: Edge,
    readonly upper: Edge,
  ) {
    this.length = lower.y >= 0 ? lower.after - upper.after : upper.before - lower.before;
  }

  /** The whole interval. */
  static root(kernel: Kernel): Panel {
    const { width, logLeast } = kernel;
    return new Panel(
      kernel,
      { y: -Infinity, before: 0, after: width, logKernel: logLeast },
      { y: Infinity, before: width, after: 0, logKernel: Infinity },
    );
  }

  halves(): readonly [Panel, Panel] {
    if (this.cachedHalves) return this.cachedHalves;
    const { kernel, lower, upper } = this;
    const y = splitPoint(lower.y, upper.y);
    const odds = Math.exp(y);
    const after = kernel.width / (1 + odds);
    const before = after * odds;
    const middle = { y, before, after, logKernel: kernel.logAt(before, after) };
    return (this.cachedHalves = [
      new Panel(kernel, lower, middle),
      new Panel(kernel, middle, upper),
    ]);
  }

  samples(): Samples {
    if (this.cachedSamples) return this.cachedSamples;
    const { kernel, lower, upper } = this;
    const gauss = panelRule();
    const centre = (lower.y + upper.y) / 2;
    const radius = (upper.y - lower.y) / 2;
    const ratios = gauss.nodes.slice();
    const weights = gauss.weights.slice();
    for (let i = 0; i < ORDER; i++) {
      const odds = Math.exp(centre + radius * gauss.nodes[i]);
      const share = 1 / (1 + odds);
      const after = kernel.width * share;
      const before = after * odds;
      ratios[i] = Math.exp(kernel.logAt(before, after) - upper.logKernel);
      weights[i] *= radius * before * share;
    }
    const bestGain = Math.exp(-ORDER * Math.asinh(STRIP / radius));
    return (this.cachedSamples = { ratios, weights, bestGain });
  }
}

function splitPoint(lower: number, upper: number): number {
  if (lower === -Infinity) return upper === Infinity ? 0 : 2 * upper - FIRST_WIDTH;
  return upper === Infinity ? 2 * lower + FIRST_WIDTH : (lower + upper) / 2;
}
