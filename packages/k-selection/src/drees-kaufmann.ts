import { defineEstimator, ParetianError, type Control, type Warning } from '@paretian/core';
import { ASSUMED_RHO, assumedRhoWarning, choiceWithin, isUsableRho } from './choice.js';
import { criterionOf, geometricGrid } from './criterion.js';
import { hillPath, LEAST_COUNT, logTail, pilotOf } from './log-tail.js';
import { ruleOptions, ruleQuantities } from './quantities.js';

const XI = 0.7;
const LAMBDA = 0.6;
const SHRINKAGE = 0.9;
const MOST_SHRINKS = 200;
const CURVE_STEP = 0.1;

/**
 * The sequential rule of Drees and Kaufmann. With $H$ Hill's gamma, $S(k)$ the greatest
 * $\sqrt{i} \, \lvert H(i) - H(k) \rvert$ over $i \le k$, $K(t)$ the first k at which $S$ exceeds
 * $t$, and the bound $t = 2.5 \, \gamma \, n^{1/4}$ from $\gamma = H(2\sqrt{n})$,
 *
 * ```math
 * \begin{gathered}
 *   k = \left\lfloor (1 - 2\rho)^{1/\rho} (-2\rho\gamma^2)^{1/(1 - 2\rho)}
 *   \left(\frac{K(t^\xi)}{K(t)^\xi}\right)^{1/(1 - \xi)} \right\rfloor, \qquad \xi = 0.7 \\
 *   \rho = \frac{1}{2} - \frac{1}{\ln\lambda}
 *   \ln \frac{S(\lfloor \lambda K(t^\xi) \rfloor)}{S(K(t^\xi))}, \qquad \lambda = 0.6
 * \end{gathered}
 * ```
 *
 * Here n counts the values beyond the center. A bound that S never exceeds is lowered by tenths,
 * and a ρ that is not negative is replaced by −1, each with a warning. The criterion is S.
 *
 * Source: Drees and Kaufmann (1998).
 *
 * @example
 * ```ts
 * import { dreesKaufmann } from '@paretian/k-selection';
 * import { burr } from '@paretian/laws';
 * import { hill } from '@paretian/tail-index';
 *
 * const claims = burr({ alpha: 2 }).sample(2000, { seed: 1 });
 * hill.estimate(claims, { k: dreesKaufmann.with({ rho: -1 }) }).k; // 186
 * ```
 */
export const dreesKaufmann = /* @__PURE__ */ defineEstimator({
  name: 'drees-kaufmann',
  kind: 'k-selection',
  summary:
    "The k of least squared error for Hill's estimator, from where its path starts to drift.",
  source: 'Drees and Kaufmann (1998)',
  needs: 'sample',
  readsOnly: true,
  minSize: LEAST_COUNT,
  options: {
    rho: { type: 'number', help: 'The second-order parameter. Estimated by default.', below: 0 },
    ...ruleOptions,
  },
  quantities: ruleQuantities,

  estimate({ tail }, options, control) {
    const usable = logTail(tail);
    const { gamma } = pilotOf(tail);
    const path = hillPath(tail, usable.kMax);
    const roots = path.map((_, i) => Math.sqrt(i + 1));
    const usualBound = 2.5 * gamma * usable.count ** 0.25;
    const { bound, early, late } = crossings(path, roots, usualBound, control);
    const drift = (k: number) => greatestDrift(path, roots, k);

    const growth = drift(Math.floor(LAMBDA * early)) / drift(early);
    const estimated = options.rho ?? 0.5 - Math.log(growth) / Math.log(LAMBDA);
    const rho = isUsableRho(estimated) ? estimated : ASSUMED_RHO;
    const factor = (1 - 2 * rho) ** (1 / rho) * (-2 * rho * gamma ** 2) ** (1 / (1 - 2 * rho));
    const proposed = Math.floor(factor * (early / late ** XI) ** (1 / (1 - XI)));

    const warnings: Warning[] = rho === estimated ? [] : [assumedRhoWarning()];
    if (bound < usualBound) {
      const message =
        `Hill's path never drifts by the usual bound ${usualBound.toPrecision(3)}, as on a tail ` +
        `close to Pareto, so the bound was lowered to ${bound.toPrecision(3)}.`;
      warnings.push({ code: 'bound-lowered', message });
    }
    const k = geometricGrid(1, Math.max(early, late), CURVE_STEP);
    const criterion = criterionOf({ k, value: k.map(drift) }, late);
    return {
      ...choiceWithin(tail, usable, proposed, warnings),
      details: { rho, bound, crossings: [early, late], criterion },
    };
  },
});

/** K(t^ξ) and K(t), at the first t down from `bound` at which both exist. */
function crossings(path: Float64Array, roots: Float64Array, bound: number, control: Control) {
  for (let shrinks = 0; shrinks < MOST_SHRINKS; shrinks++, bound *= SHRINKAGE) {
    control.signal?.throwIfAborted();
    const late = firstCrossing(path, roots, bound);
    const early = late && firstCrossing(path, roots, bound ** XI);
    if (late && early) return { bound, early, late };
  }
  const message = "Hill's path is flat, so it shows no drift to measure. Any k will do.";
  throw new ParetianError('undefined-estimate', message);
}

/** S(k) exceeds the bound when H(k) leaves one of the bands H(i) ± bound/√i, so one pass does. */
function firstCrossing(path: Float64Array, roots: Float64Array, bound: number): number | undefined {
  let lower = -Infinity;
  let upper = Infinity;
  for (let i = 0; i < path.length; i++) {
    const gamma = path[i];
    if (gamma < lower || gamma > upper) return i + 1;
    const width = bound / roots[i];
    if (gamma - width > lower) lower = gamma - width;
    if (gamma + width < upper) upper = gamma + width;
  }
  return undefined;
}

function greatestDrift(path: Float64Array, roots: Float64Array, k: number): number {
  const last = path[k - 1];
  let greatest = 0;
  for (let i = 0; i < k; i++) {
    const drift = roots[i] * Math.abs(path[i] - last);
    if (drift > greatest) greatest = drift;
  }
  return greatest;
}
