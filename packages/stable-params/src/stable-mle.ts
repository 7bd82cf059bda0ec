import { defineEstimator, sharedOptions, type Warning } from '@paretian/core';
import { describeSummit } from './likelihood/estimates.js';
import { maximumOf } from './likelihood/maximum.js';
import { pinOptions } from './likelihood/pin-options.js';
import { fitSample, MIN_SIZE } from './likelihood/sample-fit.js';
import { tieWarnings } from './likelihood/ties.js';
import { fitObserved } from './observed-fit.js';
import { describeRounding } from './rounding/describe.js';
import { plainOrCounted } from './rounding/tables.js';

type Options = Readonly<Record<string, unknown>>;

/** The S1 location at alpha = 1 gains a term in scale × ln(scale) when the unit changes. */
const unitOf = (power: number, name: string) => (options: Options) =>
  options.alpha === 1 &&
  options.parameterization === 'S1' &&
  (name === 'location' || options.location !== undefined)
    ? ('none' as const)
    : power;

/** A pinned location does not follow the data when they move. */
const shiftOf = (response: 'invariant' | 'equivariant') => (options: Options) =>
  options.location === undefined ? response : ('none' as const);

/** Nor do a pinned beta and location follow them when they change sign. */
const reflectionOf = (response: 'invariant' | 'opposite') => (options: Options) =>
  (options.beta ?? 0) === 0 && (options.location ?? 0) === 0 ? response : ('none' as const);

/**
 * The maximum likelihood fit of a stable law: the highest local maximum found with alpha above
 * 0.2 of
 *
 * ```math
 * \ell(\alpha, \beta, c, \delta) = \sum_{i=1}^{n} \ln f(x_i; \alpha, \beta, c, \delta)
 * ```
 *
 * for the scale $c$ and the location $\delta$, which is in S1 by default. Any parameter can be
 * pinned. Standard errors are from the observed information. By default the intervals are from the
 * profile likelihood in a small sample and near the boundaries alpha = 2 and beta = ±1, and from
 * the standard errors elsewhere. At alpha = 2 beta is left out.
 *
 * Coarsely rounded values count as the intervals that they were rounded from. Observations
 * may be counted, censored, binned or truncated; those take a slower, general search.
 *
 * `details` holds the `logLikelihood`, the fitted law in S0 (`s0`, ready for `stable`) and the
 * `covariance` of its parameters.
 *
 * Source: DuMouchel (1973); Nolan (2001).
 *
 * @example
 * ```ts
 * import { stable } from '@paretian/stable-dist';
 * import { stableMle } from '@paretian/stable-params';
 *
 * const data = stable({ alpha: 1.5 }).sample(2000, { seed: 1 });
 * const fit = stableMle.estimate(data, { beta: 0 }); // the best symmetric law
 * fit.estimates.alpha.value; // 1.508…
 * stable(fit.details.s0).quantile(0.01); // -7.742…
 * ```
 */
export const stableMle = /* @__PURE__ */ defineEstimator({
  name: 'stable-mle',
  kind: 'stable-params',
  summary: 'Maximum likelihood for all four parameters of a stable law.',
  source: 'DuMouchel (1973); Nolan (2001)',
  needs: 'sample',
  accepts: ['observations'],
  readsOnly: true,
  minSize: MIN_SIZE,
  options: {
    alpha: pinOptions.alpha,
    beta: pinOptions.beta,
    scale: pinOptions.scale,
    location: pinOptions.location,
    parameterization: pinOptions.parameterization,
    confidence: sharedOptions.confidence,
    interval: {
      type: 'choice',
      help: 'Intervals from the profile likelihood or the standard errors; auto profiles where they differ.',
      choices: ['auto', 'profile', 'normal'],
      default: 'auto',
    },
  },
  quantities: {
    alpha: {
      help: 'The index of stability: 2 is the normal law, and less is heavier.',
      range: [0, 2],
      unit: /* @__PURE__ */ unitOf(0, 'alpha'),
      shift: /* @__PURE__ */ shiftOf('invariant'),
      reflection: /* @__PURE__ */ reflectionOf('invariant'),
    },
    beta: {
      help: 'The skewness, from -1 to 1. It is left out at alpha = 2.',
      range: [-1, 1],
      unit: /* @__PURE__ */ unitOf(0, 'beta'),
      shift: /* @__PURE__ */ shiftOf('invariant'),
      reflection: /* @__PURE__ */ reflectionOf('opposite'),
      optional: true,
    },
    scale: {
      help: 'The scale. At alpha = 2 it is the standard deviation over √2.',
      unit: /* @__PURE__ */ unitOf(1, 'scale'),
      shift: /* @__PURE__ */ shiftOf('invariant'),
      reflection: /* @__PURE__ */ reflectionOf('invariant'),
    },
    location: {
      help: 'The location, in the parameterization asked for.',
      unit: /* @__PURE__ */ unitOf(1, 'location'),
      shift: /* @__PURE__ */ shiftOf('equivariant'),
      reflection: /* @__PURE__ */ reflectionOf('opposite'),
    },
  },

  estimate(input, options, control) {
    const sample = plainOrCounted(input);
    if (sample.form !== 'sample' && !sample.spans) return fitObserved(sample, options, control);
    const fit = fitSample(sample, options, control);
    const { problem } = fit;
    const summit = maximumOf(fit);
    const described = describeSummit(
      problem,
      summit,
      options,
      options.confidence,
      options.interval,
    );
    const { estimates, warnings, s0, covariance } = described;
    const rounding = describeRounding(sample, problem, summit.point);
    const logLikelihood = rounding?.logLikelihood ?? summit.value - sample.n * problem.logUnit;
    if (summit.isHigherOnFloor) warnings.push(localMaximumWarning(problem.alphaFloor));
    const details: ReturnType<typeof fitObserved>['details'] = {
      logLikelihood,
      s0,
      ...(covariance && { covariance }),
    };
    return {
      estimates,
      warnings: [...warnings, ...(rounding?.warnings ?? tieWarnings(problem.ties))],
      details,
    };
  },
});

function localMaximumWarning(alphaFloor: number): Warning {
  const message =
    `The fit is a local maximum: the likelihood is higher at alpha = ${alphaFloor.toPrecision(2)}, ` +
    'the least that is searched, where the law is a spike on a few values. Use more data.';
  return {
    code: 'local-maximum',
    message,
    advice: [{ option: 'alpha', text: 'Or fix alpha at a value.' }],
  };
}
