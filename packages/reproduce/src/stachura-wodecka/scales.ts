import { createSample, kthRecords, recordSampleSize } from '@paretian/order-stats';
import { stable } from '@paretian/stable-dist';
import { berred, hill, pickands } from '@paretian/tail-index';
import { deepestK } from './design.js';

/** An estimate of the scale that was not rejected. */
export interface Kept {
  readonly k: number;
  readonly scale: number;
}

/**
 * Gives, for each of ESTIMATORS, what `tailScale` and `recordScale` answer at every k of the paper.
 * Nine answers in ten are refusals, so reading gamma from one-pass paths is many times faster than
 * asking at each k.
 */
export function createScaleReader(n: number): (values: Float64Array) => Kept[][] {
  const options = { k: { max: deepestK(n) } };
  const sizesByCount = new Map<number, readonly number[]>();

  return (values) => {
    const sample = createSample(values.map(Math.abs));
    const sorted = sample.sorted();
    const gammas = [
      hill.path(sample, options).estimates.gamma,
      pickands.path(sample, options).estimates.gamma,
      berred.path(sample, options).estimates.gamma,
    ];
    const kept: Kept[][] = [[], [], [], [], []];
    for (let k = 1; k <= options.k.max; k++) {
      for (let index = 0; index < 2; index++) {
        const gamma = gammas[index][k - 1];
        if (!(gamma > 0.5)) continue;
        kept[index].push({ k, scale: sorted[n - k - 1] * (k / n / tailConstant(gamma)) ** gamma });
      }
      const gamma = gammas[2][k - 1];
      if (!(gamma > 0.5)) continue;
      const records = kthRecords(sample, { k });
      const key = k * (n + 1) + records.values.length;
      let sizes = sizesByCount.get(key);
      if (!sizes) {
        const { nPsi, nLog } = recordSampleSize.estimate(records).estimates;
        sizesByCount.set(key, (sizes = [n, nPsi.value, nLog.value]));
      }
      const constant = tailConstant(gamma);
      sizes.forEach((size, index) =>
        kept[2 + index].push({ k, scale: sorted[n - k] * (k / size / constant) ** gamma }),
      );
    }
    return kept;
  };
}

/** C(α) of P(|X| > x) ~ C(α) (scale/x)^α. */
function tailConstant(gamma: number): number {
  return 2 * stable({ alpha: 1 / gamma }).tailConstants().upper;
}
