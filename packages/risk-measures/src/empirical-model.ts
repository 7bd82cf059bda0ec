import type { Tail } from '@paretian/core';
import type { LossModel } from './loss-model.js';

const FEW_EXCEEDANCES = 10;

/** The sample itself as the law: its quantile at p is the ⌈np⌉-th smallest loss. */
export function empiricalModel(losses: Tail): LossModel {
  const { n } = losses;
  /** n (1 − p), and exactly a whole number where only rounding says otherwise. */
  function tailCount(probability: number): number {
    const count = n * (1 - probability);
    const whole = Math.round(count);
    return whole > 0 && Math.abs(count - whole) < n * Number.EPSILON ? whole : count;
  }
  const exceedances = (probability: number) => Math.min(n - 1, Math.floor(tailCount(probability)));

  return {
    valueAtRisk: (probability) => losses.threshold(exceedances(probability)),

    expectedShortfall(probability) {
      const k = exceedances(probability);
      const valueAtRisk = losses.threshold(k);
      const count = tailCount(probability);
      return losses
        .largest(k)
        .reduce((sum, loss) => sum + (loss - valueAtRisk) / count, valueAtRisk);
    },

    warningsAt(probability) {
      const k = exceedances(probability);
      if (k >= FEW_EXCEEDANCES) return [];
      const largest = k === 0 ? 'largest' : `${k + 1} largest`;
      const message =
        `The empirical figures at probability ${probability} rest on the ${largest} of ` +
        `${n} losses, so they are rough, and more often too low than too high.`;
      return [{ code: 'few-exceedances', message }];
    },
  };
}
