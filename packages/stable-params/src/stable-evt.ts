import { defineEstimator, ParetianError, sharedOptions, type Warning } from '@paretian/core';
import { hill } from '@paretian/tail-index';
import { bothTails, scaleOptions, symmetricQuantities } from './published/declarations.js';
import { fitPengMean, pengLocation, pengOptions } from './published/peng.js';
import { noStableTail, scaleFromTail, selectionWarnings } from './published/scale-from-tail.js';

/**
 * The extreme-value fit of a symmetric stable law by Meraghni and Soltane, with their three
 * intervals. The Reiss-Thomas rule chooses k, and alpha is Hill's on the descending absolute
 * values:
 *
 * ```math
 * \frac{1}{\hat\alpha} = \frac{1}{k} \sum_{i=1}^{k} \ln \frac{Z_i}{Z_{k+1}}
 * ```
 *
 * The scale is that of {@link tailScale} and the location that of {@link pengMean}. The scale is
 * left out where alpha is 2 or more, and the location where a tail has no mean, each with a
 * warning.
 *
 * It is biased: at n = 3,000 its 95% interval holds a true alpha of 1.5 in under two samples of
 * three, and one of 1.8 in about one. Prefer {@link stableTailMle} or {@link stableMle}.
 *
 * Source: Meraghni and Soltane.
 *
 * @example
 * ```ts
 * import { stable } from '@paretian/stable-dist';
 * import { stableEvt } from '@paretian/stable-params';
 *
 * const data = stable({ alpha: 1.2 }).sample(3000, { seed: 1 });
 * const { alpha, scale } = stableEvt.estimate(data).estimates;
 * alpha.value; // 1.165…
 * scale?.value; // 0.9273…
 * ```
 */
export const stableEvt = /* @__PURE__ */ defineEstimator({
  name: 'stable-evt',
  kind: 'stable-params',
  summary: "Hill's alpha, a scale from the tail and Peng's mean; biased as alpha nears 2.",
  source: 'Meraghni and Soltane',
  needs: 'sample',
  readsOnly: true,
  minSize: 4,
  options: {
    k: pengOptions.k,
    tail: bothTails,
    center: sharedOptions.center,
    ...scaleOptions,
    asPrinted: pengOptions.asPrinted,
  },
  quantities: {
    alpha: {
      ...symmetricQuantities.alpha,
      help: "Hill's estimate of the index, which can pass 2.",
    },
    scale: { ...symmetricQuantities.scale, optional: true },
    location: { ...pengLocation, optional: true },
  },

  estimate(input, options) {
    const { k, tail, center, confidence } = options;
    const { alpha, gamma } = hill.estimate(input.data, { k, tail, center, confidence }).estimates;
    const point = {
      gamma: gamma.value,
      gammaError: gamma.standardError,
      k,
      threshold: input.tail.threshold(k),
      share: k / input.n,
    };
    const warnings: Warning[] = [];
    let scale;
    if (alpha.value < 2) {
      scale = partOrWarning('scale', warnings, () => scaleFromTail(point, options))?.scale;
      warnings.push(...selectionWarnings(point));
    } else {
      warnings.push({ code: 'undefined-part', message: noStableTail('hill', gamma.value) });
    }
    const mean = partOrWarning('location', warnings, () =>
      fitPengMean(input, alpha.value, options),
    );
    return {
      estimates: { alpha, scale, location: mean?.location },
      tails: mean?.tails,
      warnings,
      details: { ...mean?.details },
    };
  },
});

/** Runs one part of the fit, and adds to `warnings` its own, or the reason why it has no answer. */
function partOrWarning<Part extends { warnings: Warning[] }>(
  name: string,
  warnings: Warning[],
  fit: () => Part,
): Part | undefined {
  try {
    const part = fit();
    warnings.push(...part.warnings);
    return part;
  } catch (error) {
    if (!(error instanceof ParetianError) || error.code !== 'undefined-estimate') throw error;
    warnings.push({ code: 'undefined-part', message: `The ${name} is left out. ${error.message}` });
    return undefined;
  }
}
