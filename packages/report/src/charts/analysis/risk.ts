import { formatPercent } from '../../numbers.js';
import type { Axis } from '../figure.js';
import { thinnedRanks } from './grids.js';
import { lossCurves, lossOfRank } from './models.js';
import { lossLabel, MOST_LINEAR_RATIO, STYLES, type Content, type Subject } from './subject.js';

const DOTS = 150;

/** The value at risk of each model against the probability of a greater loss. */
export function riskFigure(subject: Subject): Content {
  const { analysis, sample } = subject;
  const { tail, probability } = analysis.options;
  const most = Math.min(
    Math.max(sample.n < 200 ? 0.3 : 0.1, 2 * (1 - probability)),
    1 - probability / 2,
  );
  const least = Math.min(0.1 / sample.n, (1 - probability) / 3);
  const ranks = thinnedRanks(1, Math.floor(most * sample.n), DOTS);
  const observed = ranks.map((rank) => lossOfRank(subject, tail, rank));
  const curves = lossCurves(subject, tail, most, least);
  const losses = [...observed, ...curves.flatMap((curve) => curve.losses)].filter(Number.isFinite);
  const [low, high] = [Math.min(...losses), Math.max(...losses)];
  const y: Axis = {
    label: lossLabel(subject, 'VaR', tail),
    scale: low > 0 && high > MOST_LINEAR_RATIO * low ? 'log' : 'linear',
  };
  return {
    title: 'Risk against probability',
    caption:
      `The value at risk (VaR): the loss in the ${tail} tail that a model expects to be ` +
      'exceeded with each probability. ' +
      'Beyond the last dot there are no data, and the gap between the curves shows ' +
      'how much the answer rests on the model.' +
      (analysis.garch
        ? " The losses are residuals, not yet scaled by the next step's volatility."
        : ''),
    panels: [
      {
        x: { label: 'Probability of a greater loss', scale: 'log', domain: [most, least] },
        y,
        layers: [
          ...curves.map(
            ({ style, probabilities, losses }) =>
              ({ type: 'line', ...style, x: probabilities, y: losses }) as const,
          ),
          // The empirical value at risk is the r-th largest loss from (r − 1)/n up to r/n.
          {
            type: 'points',
            ...STYLES.data,
            x: ranks.map((r) => (r - 0.5) / sample.n),
            y: observed,
          },
          {
            type: 'rule',
            label: `Reported, ${formatPercent(probability)}`,
            dashed: true,
            axis: 'x',
            at: 1 - probability,
          },
        ],
      },
    ],
  };
}
