import { checkCount, checkNonNegative, checkNotNaN } from './arguments.js';
import {
  EMBEDDED_GAUSS_WEIGHTS,
  KRONROD_NODES,
  KRONROD_WEIGHTS,
} from './coefficients.generated.js';

/** Options of {@link integrate}. It stops at whichever tolerance it meets first. */
export interface IntegrateOptions {
  /** Default 1e-12. */
  readonly relativeTolerance?: number;
  /** Default 0. */
  readonly absoluteTolerance?: number;
  /** Where f has a kink, a jump or a narrow peak. Any order; points outside are ignored. */
  readonly breakpoints?: ArrayLike<number>;
  /** No panel is split once there are this many. Default 1,000. */
  readonly maxPanels?: number;
}

/** The result of {@link integrate}. */
export interface Integral {
  /** The estimate of the integral. */
  readonly value: number;
  /** An estimate of the absolute error, usually generous. */
  readonly error: number;
  /** Whether the error met a tolerance, or fell to the rounding of ∫ |f|. */
  readonly converged: boolean;
}

type Integrand = (x: number) => number;

interface Panel {
  readonly f: Integrand;
  readonly lower: number;
  readonly upper: number;
  readonly value: number;
  readonly error: number;
  /** ∫ |f|, which sets the rounding error. */
  readonly mass: number;
}

const ROUNDING = 2 * Number.EPSILON;

/** `samples` is scratch space, with room for two values at each node. */
function kronrodPanel(f: Integrand, lower: number, upper: number, samples: number[]): Panel {
  const middle = lower / 2 + upper / 2;
  const radius = upper / 2 - lower / 2;
  let kronrod = 0;
  let gauss = 0;
  let mass = 0;
  for (let i = 0; i < KRONROD_NODES.length; i++) {
    const left = f(middle - radius * KRONROD_NODES[i]);
    const right = i === 0 ? 0 : f(middle + radius * KRONROD_NODES[i]);
    samples[2 * i] = left;
    samples[2 * i + 1] = right;
    kronrod += KRONROD_WEIGHTS[i] * (left + right);
    gauss += EMBEDDED_GAUSS_WEIGHTS[i] * (left + right);
    mass += KRONROD_WEIGHTS[i] * (Math.abs(left) + Math.abs(right));
  }
  const mean = kronrod / 2;
  let variation = KRONROD_WEIGHTS[0] * Math.abs(samples[0] - mean);
  for (let i = 2; i < samples.length; i++) {
    variation += KRONROD_WEIGHTS[i >> 1] * Math.abs(samples[i] - mean);
  }
  // QUADPACK's estimate: |Kronrod − Gauss| is too large for a smooth f, too small for a singular.
  const ratio = variation > 0 ? Math.min(1, (200 * Math.abs(kronrod - gauss)) / variation) : 0;
  const error = variation * ratio * Math.sqrt(ratio);
  return { f, lower, upper, value: kronrod * radius, error: error * radius, mass: mass * radius };
}

function firstPanels(f: Integrand, points: number[], samples: number[]): Panel[] {
  if (points.every((x) => !Number.isFinite(x))) points = [-Infinity, 0, Infinity];
  return points.slice(1).flatMap((upper, i) => {
    const lower = points[i];
    if (lower > -Infinity && upper < Infinity) return kronrodPanel(f, lower, upper, samples);
    // x = start + reach / t puts infinity at t = 0, where doubles are dense enough for slow tails.
    const start = upper === Infinity ? lower : upper;
    const scale = Math.max(1, Math.abs(start));
    const reach = upper === Infinity ? scale : -scale;
    const tail = (t: number) => (f(start + reach / t) * (scale / t)) / t;
    return [
      kronrodPanel(f, Math.min(start, start + reach), Math.max(start, start + reach), samples),
      kronrodPanel(tail, 0, 1, samples),
    ];
  });
}

/** In a narrower panel, the outer nodes of the halves would round to the ends. */
function canSplit({ lower, upper }: Panel): boolean {
  return upper - lower > 500 * Number.EPSILON * Math.max(-lower, upper, 1e-290);
}

/**
 * The integral $\int_a^b f(x) \, dx$ from `lower` to `upper`, either of which may be infinite, by
 * adaptive 21-point Gauss-Kronrod quadrature. The ends and breakpoints are not evaluated, so f may
 * be singular there; a singularity is resolved best at 0. A value of f that is not finite ends the
 * run, with `converged: false`.
 *
 * @example
 * ```ts
 * import { integrate } from '@paretian/numerics';
 *
 * integrate((x) => x ** -2.5, 1, Infinity).value; // 0.6666…
 * ```
 */
export function integrate(
  f: (x: number) => number,
  lower: number,
  upper: number,
  options: IntegrateOptions = {},
): Integral {
  const { relativeTolerance = 1e-12, absoluteTolerance = 0, maxPanels = 1000 } = options;
  checkNotNaN('lower', lower);
  checkNotNaN('upper', upper);
  checkNonNegative('relativeTolerance', relativeTolerance);
  checkNonNegative('absoluteTolerance', absoluteTolerance);
  checkCount('maxPanels', maxPanels);
  if (lower === upper) return { value: 0, error: 0, converged: true };
  if (lower > upper) {
    const reversed = integrate(f, upper, lower, options);
    return { ...reversed, value: -reversed.value };
  }

  const breakpoints = Array.from(options.breakpoints ?? []);
  for (const x of breakpoints) checkNotNaN('a breakpoint', x);
  const inside = new Set(breakpoints.filter((x) => x > lower && x < upper).sort((a, b) => a - b));
  const samples = new Array<number>(2 * KRONROD_NODES.length).fill(0);
  const panels = firstPanels(f, [lower, ...inside, upper], samples);

  while (true) {
    // Running totals would keep the rounding of the first, crude panels, so they are summed afresh.
    let value = 0;
    let error = 0;
    let mass = 0;
    let worst = 0;
    for (let i = 0; i < panels.length; i++) {
      value += panels[i].value;
      error += panels[i].error;
      mass += panels[i].mass;
      if (panels[i].error > panels[worst].error) worst = i;
    }
    if (!Number.isFinite(value + error)) return { value, error: Infinity, converged: false };
    const rounding = ROUNDING * mass;
    const converged =
      error <= Math.max(absoluteTolerance, relativeTolerance * Math.abs(value), rounding);
    const panel = panels[worst];
    if (converged || panels.length >= maxPanels || !canSplit(panel)) {
      return { value, error: Math.max(error, rounding), converged };
    }
    const middle = panel.lower / 2 + panel.upper / 2;
    panels[worst] = kronrodPanel(panel.f, panel.lower, middle, samples);
    panels.push(kronrodPanel(panel.f, middle, panel.upper, samples));
  }
}
