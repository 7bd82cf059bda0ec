import { registry as builtIns, type AnyAnalysis } from '@paretian/analysis';
import { createObservations, type Observations } from '@paretian/core';
import { kaplanMeier } from '@paretian/order-stats';
import { formatPercent } from '../../numbers.js';
import { checkAnalysed } from '../../observed.js';
import type { Axis } from '../figure.js';
import { answerFigure } from './answer.js';
import { thinnedRanks } from './grids.js';
import { modelCurves } from './models.js';
import { ifDefined, MOST_LINEAR_RATIO, type Content, type FigureOptions } from './subject.js';

const DOTS = 150;

/** The charts that counted, censored, truncated or binned values allow. */
export function observedFigures(
  data: Observations,
  analysis: AnyAnalysis,
  options: FigureOptions,
): Record<'tails' | 'risk' | 'answer', () => Content> {
  checkAnalysed(data, analysis);
  const { label = 'Value', registry = builtIns } = options;
  const { tail, center, probability } = analysis.options;
  const isTable = !(data.censored ?? data.upper ?? data.truncatedAt);
  const style = { label: isTable ? 'Data' : 'Kaplan-Meier', color: 'neutral' } as const;
  const dots = dotsOf(data, tail);
  const lossName = tail === 'lower' ? `${label}, negated` : label;
  const least = Math.min(
    0.3 / data.n,
    (1 - probability) / 3,
    ...dots.map(({ share }) => share / 2),
  );
  const source = { analysis, sample: data, center, registry };
  const origin = isTable
    ? 'The dots are from the counts.'
    : 'The dots are the Kaplan-Meier estimate, which ends at the largest uncensored value.';

  function tails(): Content {
    const shown = dots.filter(({ loss }) => loss > 0);
    const x = shown.map(({ loss }) => loss);
    const curves = modelCurves(source, tail, 0.9, least);
    const reach = Math.max(2 * x[0], analysis.recommended?.valueAtRisk?.value ?? 0);
    return {
      title: 'The tail on log-log axes',
      caption: `The share of the losses that reach each size. A power law is a straight line. ${origin}`,
      panels: [
        {
          x: {
            label: lossName,
            scale: 'log',
            ...(x.length > 0 && { domain: [x[x.length - 1] / 1.1, 2 * reach] }),
          },
          y: { label: 'Share at least this far out', scale: 'log', domain: [least, 1] },
          layers: [
            ...curves.map(
              (curve) =>
                ({
                  type: 'line',
                  ...curve.style,
                  x: curve.losses,
                  y: curve.probabilities,
                }) as const,
            ),
            { type: 'points', ...style, x, y: shown.map(({ share }) => share) },
          ],
        },
      ],
    };
  }

  function risk(): Content {
    const most = Math.min(Math.max(0.3, 2 * (1 - probability)), 1 - probability / 2);
    const shown = dots.filter(({ share }) => share <= most);
    const curves = modelCurves(source, tail, most, least);
    const observed = shown.map(({ loss }) => loss);
    const losses = [...observed, ...curves.flatMap((curve) => curve.losses)].filter(
      Number.isFinite,
    );
    const [low, high] = [Math.min(...losses), Math.max(...losses)];
    const isWide = low > 0 && high > MOST_LINEAR_RATIO * low;
    const y: Axis = { label: `VaR (${lossName})`, scale: isWide ? 'log' : 'linear' };
    const reported = `Reported, ${formatPercent(probability)}`;
    return {
      title: 'Risk against probability',
      caption: `The value at risk (VaR) of each model. ${origin} Beyond them the answer rests on the model.`,
      panels: [
        {
          x: { label: 'Probability of a greater loss', scale: 'log', domain: [most, least] },
          y,
          layers: [
            ...curves.map(
              (curve) =>
                ({
                  type: 'line',
                  ...curve.style,
                  x: curve.probabilities,
                  y: curve.losses,
                }) as const,
            ),
            { type: 'points', ...style, x: shown.map(({ share }) => share), y: observed },
            { type: 'rule', label: reported, dashed: true, axis: 'x', at: 1 - probability },
          ],
        },
      ],
    };
  }

  function answer(): Content {
    const reached = data.truncatedAt
      ? ' All is of a loss that reaches the least truncation point.'
      : '';
    const note = isTable
      ? undefined
      : (data.upper ? 'The dots stand at the edges of the bins.' : origin) + reached;
    return answerFigure(
      analysis,
      {
        sample: data,
        name: (data.censored ?? data.truncatedAt) ? style.label : 'Data',
        dots: () => dots,
        note,
      },
      options,
    );
  }
  return { tails, risk, answer };
}

/** Losses with the share that reach them, the largest first. */
function dotsOf(data: Observations, tail: 'upper' | 'lower') {
  const { counts, censored, upper, truncatedAt } = data;
  // The share that reach a bin is known at its inner edge.
  const edges = upper && {
    values: tail === 'upper' ? data.values : upper,
    censored: upper.map((end, row) => Number(end === Infinity || censored?.[row] === 1)),
  };
  const curve = ifDefined(() =>
    kaplanMeier(edges ? createObservations({ ...edges, counts, truncatedAt }) : data),
  );
  if (!curve) return [];
  const { values, survival } = curve;
  return thinnedRanks(1, values.length, DOTS).map((rank) => {
    const step = values.length - rank;
    return tail === 'upper'
      ? { loss: values[step], share: step > 0 ? survival[step - 1] : 1 }
      : { loss: -values[rank - 1], share: 1 - survival[rank - 1] };
  });
}
