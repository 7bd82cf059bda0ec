import { defineLaw } from 'paretian';

const logLogistic = defineLaw({
  name: 'log-logistic',
  parameters: {
    alpha: { type: 'number', help: 'The tail index.', above: 0 },
    scale: { type: 'number', help: 'The median.', above: 0, default: 1, role: 'scale' },
  },
  create({ alpha, scale }) {
    const odds = (x) => (Math.max(x, 0) / scale) ** alpha;
    const cdf = (x) => 1 / (1 + 1 / odds(x));
    const sf = (x) => 1 / (1 + odds(x));
    return {
      cdf,
      sf,
      pdf: (x) => (x > 0 ? (alpha * cdf(x) * sf(x)) / x : 0),
      quantile: (p) => scale * (p / (1 - p)) ** (1 / alpha),
    };
  },
  tailIndex: ({ alpha }, side) => (side === 'upper' ? alpha : Infinity),
});

export const laws = [logLogistic];
