import type { AnyAnalysis } from '@paretian/analysis';
import { ParetianError, type Observations, type Sample } from '@paretian/core';
import { drawFigure, type DrawOptions } from '../draw.js';
import { analysisFigures, type AnyFigureName } from './figures.js';
import type { FigureOptions } from './subject.js';

/** What one chart of an analysis shows, and how it is laid out. */
export interface ChartOptions extends Pick<FigureOptions, 'label' | 'registry'>, DrawOptions {}

/** Options of {@link tailIndexChart}, the one chart that takes `estimators` and a `seed`. */
export interface TailIndexChartOptions extends FigureOptions, DrawOptions {}

function chartOf<Name extends AnyFigureName>(name: Name) {
  return async (
    data: ArrayLike<number> | Sample | Observations,
    analysis: AnyAnalysis,
    options?: Name extends 'tail-index' ? TailIndexChartOptions : ChartOptions,
  ): Promise<string> => {
    const { estimators, seed }: TailIndexChartOptions = options ?? {};
    if (name !== 'tail-index' && (estimators ?? seed) !== undefined) {
      const message = `The ${name} chart takes no estimators and no seed: only tailIndexChart does.`;
      throw new ParetianError('invalid-option', message);
    }
    const [{ figure }] = analysisFigures(data, analysis, { ...options, only: [name] });
    return await drawFigure(figure, options);
  };
}

/**
 * The values in their order, as SVG, against their dates if they are dated observations.
 * A long series is thinned to the extremes of its stretches.
 *
 * @example
 * ```ts
 * import { analyze } from '@paretian/analysis';
 * import { dataChart } from '@paretian/report/charts';
 * import { stable } from '@paretian/stable-dist';
 *
 * const returns = stable({ alpha: 1.5, scale: 0.01 }).sample(3000, { seed: 1 });
 * const svg = await dataChart(returns, analyze(returns), { label: 'Daily return' });
 * ```
 */
export const dataChart = /* @__PURE__ */ chartOf('data');

/**
 * The fitted stable and normal densities over a histogram, as SVG.
 *
 * @example
 * ```ts
 * import { analyze } from '@paretian/analysis';
 * import { densityChart } from '@paretian/report/charts';
 * import { stable } from '@paretian/stable-dist';
 *
 * const returns = stable({ alpha: 1.5, scale: 0.01 }).sample(3000, { seed: 1 });
 * const svg = await densityChart(returns, analyze(returns));
 * ```
 */
export const densityChart = /* @__PURE__ */ chartOf('density');

/**
 * Each tail on log-log axes with every fitted model, as SVG.
 *
 * @example
 * ```ts
 * import { analyze } from '@paretian/analysis';
 * import { tailsChart } from '@paretian/report/charts';
 * import { stable } from '@paretian/stable-dist';
 *
 * const returns = stable({ alpha: 1.5, scale: 0.01 }).sample(3000, { seed: 1 });
 * const svg = await tailsChart(returns, analyze(returns));
 * ```
 */
export const tailsChart = /* @__PURE__ */ chartOf('tails');

/**
 * The sorted data against the quantiles of the fitted stable and normal laws, as SVG.
 *
 * @example
 * ```ts
 * import { analyze } from '@paretian/analysis';
 * import { qqChart } from '@paretian/report/charts';
 * import { stable } from '@paretian/stable-dist';
 *
 * const returns = stable({ alpha: 1.5, scale: 0.01 }).sample(3000, { seed: 1 });
 * const svg = await qqChart(returns, analyze(returns));
 * ```
 */
export const qqChart = /* @__PURE__ */ chartOf('qq');

/**
 * Alpha against k with its interval, the chosen k and the fitted stable law's band, as SVG.
 *
 * @example
 * ```ts
 * import { analyze } from '@paretian/analysis';
 * import { tailIndexChart } from '@paretian/report/charts';
 * import { stable } from '@paretian/stable-dist';
 *
 * const returns = stable({ alpha: 1.5, scale: 0.01 }).sample(3000, { seed: 1 });
 * const svg = await tailIndexChart(returns, analyze(returns), { estimators: ['moment'] });
 * ```
 */
export const tailIndexChart = /* @__PURE__ */ chartOf('tail-index');

/**
 * The mean excess against the threshold, with the line of the GPD fit, as SVG.
 *
 * @example
 * ```ts
 * import { analyze } from '@paretian/analysis';
 * import { meanExcessChart } from '@paretian/report/charts';
 * import { stable } from '@paretian/stable-dist';
 *
 * const returns = stable({ alpha: 1.5, scale: 0.01 }).sample(3000, { seed: 1 });
 * const svg = await meanExcessChart(returns, analyze(returns));
 * ```
 */
export const meanExcessChart = /* @__PURE__ */ chartOf('mean-excess');

/**
 * Each model's value at risk against the probability of a greater loss, as SVG.
 *
 * @example
 * ```ts
 * import { analyze } from '@paretian/analysis';
 * import { riskChart } from '@paretian/report/charts';
 * import { stable } from '@paretian/stable-dist';
 *
 * const returns = stable({ alpha: 1.5, scale: 0.01 }).sample(3000, { seed: 1 });
 * const svg = await riskChart(returns, analyze(returns, { tail: 'lower' }));
 * ```
 */
export const riskChart = /* @__PURE__ */ chartOf('risk');

/**
 * The return levels against their period in years, with their band and the data, as SVG. The
 * analysis must have been given a `returnPeriod`.
 *
 * @example
 * ```ts
 * import { analyze } from '@paretian/analysis';
 * import { pareto } from '@paretian/laws';
 * import { returnLevelChart } from '@paretian/report/charts';
 *
 * const claims = pareto({ alpha: 3 }).sample(2000, { seed: 1 });
 * const svg = await returnLevelChart(claims, analyze(claims, { returnPeriod: 100, years: 20 }));
 * ```
 */
export const returnLevelChart = /* @__PURE__ */ chartOf('return-level');

/**
 * The chart that lets a reader check the answer, as SVG: the tail of the losses in the data's own
 * units, with the recommended model, value at risk and shortfall. With a filter it is on the next
 * step's scale. For an analysis with return levels it is their chart.
 *
 * @example
 * ```ts
 * import { analyze } from '@paretian/analysis';
 * import { pareto } from '@paretian/laws';
 * import { answerChart } from '@paretian/report/charts';
 *
 * const claims = pareto({ alpha: 3 }).sample(2000, { seed: 1 });
 * const svg = await answerChart(claims, analyze(claims, { probability: 0.999 }));
 * ```
 */
export const answerChart = /* @__PURE__ */ chartOf('answer');
