import { ParetianError, type Control, type Observations, type Sample } from '@paretian/core';
import { spreadTies } from '@paretian/order-stats';
import { lossQuantiles, type DefinedLossModel } from '@paretian/risk-measures';
import { checkTailFit } from '@paretian/tail-index';

const GRID_POINTS = 120;
/** The 5% point of Anderson and Darling's statistic for a law that was not fitted to the tail alone. */
const OF_A_WHOLE_LAW = 2.49;
/** In standard errors, how far a whole law may miss the number of values in the tail. */
const MOST_MISCOUNT = 2.6;

/** One tail of one model. A whole law has no k. */
export interface FittedSide {
  readonly model: DefinedLossModel;
  readonly side: 'upper' | 'lower';
  readonly center: number;
  readonly k?: number;
}

/** Whether any model's tail passes the test of fit and agrees with the observed quantiles. */
export function fitsItsTail(
  sample: Sample | Observations,
  fitted: FittedSide,
  control: Control,
): boolean {
  const { n } = sample;
  const k = fitted.k ?? Math.ceil(Math.min(n / 4, 10 * Math.sqrt(n), Math.max(n / 10, 100)));
  const most = fitted.k === undefined ? (2 * k) / n : k / n;
  const survival = survivalOf(sample, fitted, most, control);
  if (!survival) return false;
  const extremes = sample.tail({ tail: fitted.side }).largest(Math.min(n, 3 * (k + 1)));
  const beyond = spreadTies(extremes)
    .subarray(0, k + 1)
    .map(survival);
  if (fitted.k !== undefined) return !checkTailFit(beyond.subarray(0, k).map((s) => s / most));
  const shares = beyond.subarray(0, k).map((s) => s / beyond[k]);
  const isCounted = Math.abs(n * beyond[k] - k) < MOST_MISCOUNT * Math.sqrt(k);
  return isCounted && !checkTailFit(shares, { criticalValue: OF_A_WHOLE_LAW });
}

/** The model's probability of a greater loss, up to `most`, read back from a grid of its quantiles. */
function survivalOf(
  sample: Sample | Observations,
  fitted: FittedSide,
  most: number,
  control: Control,
) {
  const { model, side, center, k } = fitted;
  const step = Math.log(1e-3 / sample.n / most) / GRID_POINTS;
  const grid = Array.from({ length: GRID_POINTS + 1 }, (_, i) => most * Math.exp(i * step));
  const options = { model, tail: side, center, k, tied: model.reads.includes('tied') };
  try {
    const { losses } = lossQuantiles(sample, grid, options, control);
    return (loss: number) => {
      const next = losses.findIndex((quantile) => quantile >= loss);
      if (next <= 0) return next === 0 ? most : 0;
      const share = (loss - losses[next - 1]) / (losses[next] - losses[next - 1]);
      return grid[next - 1] * Math.exp(share * step);
    };
  } catch (error) {
    if (error instanceof ParetianError) return undefined;
    throw error;
  }
}
