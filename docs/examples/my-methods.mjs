import { alphaFromGamma, defineEstimator, defineLaw, defineLossModel } from 'paretian';
import { heavyTailQuantities, normalEstimate, sharedOptions, tailOptions } from 'paretian';

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

export default defineEstimator({
  name: 'moment-ratio',
  kind: 'tail-index',
  summary: 'The mean squared log excess over twice the mean log excess.',
  needs: 'tail',
  options: { ...tailOptions, confidence: sharedOptions.confidence },
  quantities: heavyTailQuantities, // gamma and alpha
  estimate({ tail }, { k, confidence }) {
    const excesses = tail.logExcesses(k);
    const value = mean(excesses.map((excess) => excess ** 2)) / (2 * mean(excesses));
    const gamma = normalEstimate(value, value * Math.sqrt(2 / k), confidence, 0);
    return { estimates: { gamma, alpha: alphaFromGamma(gamma) } };
  },
});

const logLogistic = defineLaw({
  name: 'log-logistic',
  parameters: {
    alpha: { type: 'number', help: 'The tail index.', above: 0 },
    scale: { type: 'number', help: 'The median.', above: 0, default: 1, role: 'scale' },
  },
  create({ alpha, scale }) {
    const cdf = (x) => (x > 0 ? 1 / (1 + (scale / x) ** alpha) : 0);
    const sf = (x) => (x > 0 ? 1 / (1 + (x / scale) ** alpha) : 1);
    return {
      cdf,
      sf,
      pdf: (x) => (x > 0 ? (alpha * cdf(x) * sf(x)) / x : 0),
      quantile: (p) => scale * (p / (1 - p)) ** (1 / alpha),
      isf: (s) => scale * ((1 - s) / s) ** (1 / alpha),
    };
  },
  tailIndex: ({ alpha }, side) => (side === 'upper' ? alpha : Infinity),
});

const exponentialTail = defineLossModel({
  name: 'exponential-tail',
  needs: 'tail',
  fit: ({ excesses, k }) => ({
    parameters: { scale: mean(excesses) },
    standardErrors: { scale: mean(excesses) / Math.sqrt(k) },
    excess: ({ scale }) => ({ isf: (s) => -scale * Math.log(s) }),
  }),
});

export const laws = [logLogistic];
export const models = [exponentialTail];
