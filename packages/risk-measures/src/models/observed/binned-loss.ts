import { createObservations, ParetianError, type Observations } from '@paretian/core';
import type { Figure, FittedLoss } from '../fitted-loss.js';

const AT_MIDPOINTS = {
  code: 'binned',
  message:
    'Each binned value stands at the middle of its bin. The interval allows for any place within it.',
};

/** The figures at the bins' midpoints, with limits that hold if all values lie at either edge. */
export function binnedLoss(
  losses: Observations,
  lossOf: (losses: Observations) => FittedLoss,
): FittedLoss {
  const { values, counts, censored, upper, truncatedAt } = losses;
  const middle = lossOf(losses);
  if (!upper) return middle;
  const isOpen = upper.map((end, row) => Number(end === Infinity || censored?.[row] === 1));
  const at = (share: number) =>
    values.map((start, row) => (isOpen[row] ? start : start + share * (upper[row] - start)));
  // Just inside, so that a bin which starts at a tail's threshold stays beyond it.
  const edges = [at(1e-9), at(1).map((end, row) => Math.min(end, upper[row]))].map((edge) =>
    createObservations({ values: edge, counts, censored: isOpen, truncatedAt }),
  );
  function limitsAt(edge: Observations, read: (loss: FittedLoss) => Figure) {
    try {
      const { value, limits } = read(lossOf(edge));
      return [limits?.lower ?? value, limits?.upper ?? value];
    } catch (error) {
      if (error instanceof ParetianError) return [Infinity];
      throw error;
    }
  }
  function widened(read: (loss: FittedLoss) => Figure): Figure {
    const { limits, warnings = [], ...figure } = read(middle);
    const noted = { ...figure, warnings: [...warnings, AT_MIDPOINTS] };
    if (!limits) return noted;
    const ends = [limits.lower, limits.upper, ...edges.flatMap((edge) => limitsAt(edge, read))];
    return { ...noted, limits: { ...limits, lower: Math.min(...ends), upper: Math.max(...ends) } };
  }
  return {
    quantile: (s) => widened((loss) => loss.quantile(s)),
    exceedance: (x) => widened((loss) => loss.exceedance(x)),
    layer: (...layer) => widened((loss) => loss.layer(...layer)),
    weighted: (weight) => widened((loss) => loss.weighted(weight)),
  };
}
