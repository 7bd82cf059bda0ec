import type { Control, Observations, Sample, Warning } from '@paretian/core';
import { cholesky, normalCdf, normalQuantile } from '@paretian/numerics';
import { stableMle } from '@paretian/stable-params';

/** Alpha, beta, ln scale and the S0 location; the last two from the best fit, in its scale. */
export type Point = readonly number[];

/** A maximum of the likelihood, with alpha free or pinned, and the likely laws around it. */
export interface Summit {
  readonly s0: { readonly alpha: number; readonly scale: number; readonly location: number };
  readonly point: Point;
  /** Uncorrelated steps of one standard error, by the parameter that leads each. */
  readonly axes: ReadonlyMap<string, Point> | undefined;
  /** How many standard errors the likely laws reach. */
  readonly radius: number;
  readonly betaRange: readonly [number, number];
}

export interface StableFit {
  readonly best: Summit;
  readonly warnings: readonly Warning[];
  readonly alphaRange: readonly [number, number];
  /** Whether the log-likelihood is close to a quadratic. */
  readonly isRegular: boolean;
  /** The summits at several values of alpha across its range. */
  slices(control: Control): readonly Summit[];
}

const NAMES = ['alpha', 'beta', 'scale', 'location'] as const;
/** Of the way to an end of alpha's interval: about evenly spaced around a circle. */
const SLICES = [0.45, 0.75, 0.93, 1];

const fits = /* @__PURE__ */ new WeakMap<
  Sample | Observations,
  { confidence: number; fit: StableFit }
>();

/** The fit of a sample. It is kept, since a report asks for it once for each measure. */
export function stableFitOf(
  sample: Sample | Observations,
  confidence: number,
  control: Control,
): StableFit {
  const kept = fits.get(sample);
  if (kept?.confidence === confidence) return kept.fit;

  const result = stableMle.estimate(sample, { parameterization: 'S0', confidence }, control);
  const { s0, logLikelihood } = result.details;
  const z = -normalQuantile((1 - confidence) / 2);

  function summitOf({ details, estimates }: typeof result, radius: number): Summit {
    const { alpha, beta, scale, location } = details.s0;
    const { lower = beta, upper = beta } = estimates.beta?.interval ?? {};
    const { parameters = [], matrix } = details.covariance ?? {};
    const root = matrix && cholesky(matrix);
    const axis = (column: number) =>
      NAMES.map((name) => {
        const entry = root?.[parameters.indexOf(name)]?.[column] ?? 0;
        return name === 'location' ? entry * (scale / s0.scale) : entry;
      });
    return {
      s0: details.s0,
      point: [alpha, beta, Math.log(scale / s0.scale), (location - s0.location) / s0.scale],
      axes: root && new Map(parameters.map((name, column) => [name, axis(column)])),
      radius,
      betaRange: [lower, upper],
    };
  }

  function sliceAt(alpha: number, { signal }: Control): Summit {
    const options = { alpha, parameterization: 'S0', interval: 'normal' } as const;
    const stop = signal ? { signal } : {};
    const pinned = stableMle.estimate(sample, options, stop);
    const spent = 2 * Math.max(logLikelihood - pinned.details.logLikelihood, 0);
    const radius = Math.sqrt(Math.max(z * z - spent, 0));
    if (radius < 0.02 * z) return summitOf(pinned, 0);
    const rest = { interval: 'auto', confidence: 1 - 2 * normalCdf(-radius) } as const;
    return summitOf(stableMle.estimate(sample, { ...options, ...rest }, stop), radius);
  }

  const { lower = 0, upper = 2, method } = result.estimates.alpha.interval ?? {};
  const alphas = [lower, upper].flatMap((end) =>
    SLICES.map((f) => end + (1 - f) * (s0.alpha - end)),
  );
  let slices: Summit[] | undefined;
  const fit: StableFit = {
    best: summitOf(result, z),
    warnings: result.warnings,
    alphaRange: [lower, upper],
    isRegular: method === 'normal' && result.estimates.beta?.interval?.method === 'normal',
    slices: (given) =>
      (slices ??= [...new Set([s0.alpha, ...alphas])].map((alpha) => sliceAt(alpha, given))),
  };
  fits.set(sample, { confidence, fit });
  return fit;
}
