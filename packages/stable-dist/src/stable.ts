import { add, addCopies, convert, mapAffinely } from './algebra.js';
import { checkArgument, invalidOption, isList, toDoubles } from './arguments.js';
import { characteristicFunction } from './characteristic-function.js';
import { FastRoute } from './fast/route.js';
import { createFrame } from './frame.js';
import { domainOf, exactValue, type FunctionName } from './functions.js';
import { mode } from './mode.js';
import { resolveParameters, type Resolved, type StableParameters } from './parameters.js';
import { sample } from './sample.js';
import type { StableLaw } from './stable-law.js';
import { mean, support, tailConstants, tailIndex, variance } from './summaries.js';

function parametersOf(other: Partial<StableLaw> | null | undefined): Resolved {
  if (typeof other?.toJSON !== 'function') {
    throw invalidOption('the argument of plus', 'a law made by stable()', other);
  }
  return resolveParameters(other.toJSON());
}

/**
 * The stable law, for all of 0 < alpha ≤ 2 and −1 ≤ beta ≤ 1. With $\gamma$ the scale and $\delta$
 * the location, its characteristic function in S1 is given by
 *
 * ```math
 * \ln E \, e^{itX} = i \delta t - |\gamma t|^\alpha
 * \left(1 - i \beta \operatorname{sign}(t) \tan\frac{\pi\alpha}{2}\right)
 * ```
 *
 * At $\alpha = 1$, $-(2/\pi) \ln \lvert t \rvert$ takes the place of the tangent. The location in
 * S0 is $\delta + \beta\gamma \tan(\pi\alpha/2)$, or $\delta + (2/\pi) \beta\gamma \ln\gamma$ at
 * $\alpha = 1$.
 *
 * Source: Samorodnitsky and Taqqu (1994).
 *
 * @throws ParetianError `invalid-option` if a parameter is unknown or out of range.
 * @example
 * ```ts
 * import { stable } from '@paretian/stable-dist';
 *
 * const law = stable({ alpha: 1.5, beta: 0.3 });
 * law.pdf(2); // 0.07023…
 * law.sf([10, 100]); // Float64Array [0.008485…, 0.0002596…]
 * law.sample(1000, { seed: 7 });
 * ```
 */
export function stable(parameters: StableParameters): StableLaw {
  const law = resolveParameters(parameters);
  const frame = createFrame(law);
  let fast: FastRoute | undefined;

  function vectorize(name: FunctionName): StableLaw[FunctionName] {
    const domain = domainOf(name);
    function method(argument: ArrayLike<number>): Float64Array;
    function method(argument: number): number;
    function method(argument: unknown): number | Float64Array {
      if (isList(argument)) {
        fast ??= new FastRoute(frame);
        return fast.evaluate(name, toDoubles(name, domain, argument));
      }
      checkArgument(name, domain, argument);
      return exactValue(frame, name, argument);
    }
    return method;
  }

  return Object.freeze<StableLaw>({
    family: 'stable',
    parameters: Object.freeze({ ...law }),
    discrete: false,
    alpha: law.alpha,
    beta: law.beta,
    scale: law.scale,
    location: law.location,
    parameterization: law.parameterization,
    pdf: vectorize('pdf'),
    logpdf: vectorize('logpdf'),
    cdf: vectorize('cdf'),
    sf: vectorize('sf'),
    logcdf: vectorize('logcdf'),
    logsf: vectorize('logsf'),
    quantile: vectorize('quantile'),
    isf: vectorize('isf'),
    characteristicFunction: (t) => characteristicFunction(law, t),
    sample: (n, options) => sample(law, n, options),
    mode: () => mode(frame),
    support: () => support(law),
    mean: () => mean(law),
    variance: () => variance(law),
    tailConstants: () => tailConstants(law),
    tailIndex: (side) => tailIndex(law, side),
    asStable: () => convert(law, 'S1'),
    plus: (other) => stable(add(law, parametersOf(other))),
    sumOf: (n) => stable(addCopies(law, n)),
    affine: (multiplier, shift = 0) => stable(mapAffinely(law, multiplier, shift)),
    withParameterization: (parameterization) => stable(convert(law, parameterization)),
    toJSON: () => ({ ...law }),
  });
}
