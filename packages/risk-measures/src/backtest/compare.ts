import {
  ParetianError,
  type Control,
  type Estimator,
  type Observations,
  type Sample,
  type Warning,
} from '@paretian/core';
import { lossModelOf, type LossModelReference } from '../models/model-of.js';
import { attempt } from './figures.js';
import { judge } from './judge.js';
import { resolveSettings, type BacktestOptions } from './options.js';
import { rank, type BacktestRanking } from './ranking.js';
import type { Backtest } from './result.js';
import { roll } from './roll.js';
import { seriesOf, type Series } from './series.js';
import { hasLossModel, subjectOf } from './subject.js';
import type { Track } from './track.js';

/** What {@link compareBacktests} takes: the options of a backtest, with lists. */
export interface CompareBacktestsOptions extends Omit<BacktestOptions, 'probability'> {
  /** Loss models, families of laws, or the names of built-in models. By default the estimator's own. */
  models?: readonly LossModelReference[];
  /** One probability or several. */
  probability?: number | readonly number[];
}

/** The backtests at one probability. */
export interface BacktestLevel {
  /** That of the value at risk and of the shortfall. */
  probability: number;
  /** Those of the models that have an answer, the best first. */
  backtests: {
    /** The name of the model, or of an estimator that has none. */
    model: string;
    /** What {@link backtest} gives for it alone. */
    backtest: Backtest;
  }[];
  /** Where there are several models, their scores over the same periods. */
  ranking?: BacktestRanking;
  /** About models that have no answer, and periods that the ranking leaves out. */
  warnings: Warning[];
}

/** What {@link compareBacktests} returns: plain data. */
export interface BacktestComparison {
  /** One for each probability, in the order given. */
  levels: BacktestLevel[];
}

/**
 * Backtests of several models, at one probability or several, in one pass. Each window's filter is
 * fitted once for all, and each model once for all probabilities. The models are ranked over the
 * periods that all of them forecast, and each is tested against the best. With $p$ the probability,
 * the score of a loss $L$ is
 *
 * ```math
 * \frac{\mathrm{VaR} + (L - \mathrm{VaR})^+ / (1 - p)}{\mathrm{ES}} + \ln \mathrm{ES} - 1
 * ```
 *
 * or the quantile score, if some shortfall is missing or not positive.
 *
 * Source: Fissler and Ziegel (2016); Patton, Ziegel and Chen (2019); Diebold and Mariano (1995).
 *
 * @throws As {@link backtest} does. A model with no answer is left out, unless all have none.
 * @example
 * ```ts
 * import { normalFamily, student } from '@paretian/laws';
 * import { compareBacktests } from '@paretian/risk-measures';
 *
 * const losses = student({ degreesOfFreedom: 3 }).sample(3000, { seed: 1 });
 * const { levels } = compareBacktests(losses, { models: [normalFamily, 'gpd'], refitEvery: 100 });
 * levels[0].ranking?.models[0].model; // 'gpd'
 * ```
 */
export function compareBacktests(
  data: ArrayLike<number> | Sample | Observations,
  options: CompareBacktestsOptions = {},
  control: Control = {},
): BacktestComparison {
  const { models, probability: given, ...shared } = options;
  const probabilities = distinct('probability', [given].flat(), String);
  const candidates = candidatesOf(resolveSettings(shared).estimator, models);
  const subjects = probabilities.flatMap((probability) =>
    candidates.map(({ estimator }) =>
      subjectOf(resolveSettings({ ...shared, estimator, probability })),
    ),
  );
  const series = seriesOf(data, subjects[0].settings);
  const tracks = roll(series.values, subjects, control);
  const names = candidates.map(({ name }) => name);
  const levels = probabilities.map((_, i) =>
    levelOf(tracks.slice(i * names.length, (i + 1) * names.length), names, series),
  );
  return { levels };
}

function candidatesOf(estimator: Estimator, models: CompareBacktestsOptions['models']) {
  if (!hasLossModel(estimator)) {
    if (!models) return [{ name: estimator.name, estimator }];
    const message = `${estimator.name} takes no loss model, so there are no models to compare.`;
    throw new ParetianError('invalid-option', message);
  }
  const own = (estimator.preset.model ?? 'empirical') as LossModelReference;
  const candidates = [models ?? own].flat().map((model) => ({
    name: lossModelOf(model).name,
    estimator: estimator.with({ model }),
  }));
  return distinct('models', candidates, ({ name }) => name);
}

function distinct<Item>(option: string, items: Item[], nameOf: (item: Item) => string): Item[] {
  const names = items.map(nameOf);
  const twice = names.find((name, i) => names.indexOf(name) < i);
  if (names.length > 0 && twice === undefined) return items;
  const fault = twice === undefined ? 'is empty' : `holds ${twice} twice`;
  throw new ParetianError('invalid-option', `The list "${option}" ${fault}.`);
}

function levelOf(tracks: readonly Track[], names: string[], series: Series): BacktestLevel {
  const { probability } = tracks[0].subject.settings;
  const outcomes = tracks.map((track) => attempt(() => judge(track, series)));
  const backtests: BacktestLevel['backtests'] = [];
  const warnings: Warning[] = [];
  outcomes.forEach((outcome, i) => {
    if (!(outcome instanceof ParetianError)) backtests.push({ model: names[i], backtest: outcome });
    else if (outcomes.every((each) => each instanceof ParetianError)) throw outcome;
    else
      warnings.push({ code: 'left-out', message: `${names[i]} is left out. ${outcome.finding}` });
  });
  const ranking = rank(backtests, probability);
  const [common, all] = [ranking?.periods ?? 0, tracks[0].forecasts.length];
  if (backtests.length > 1 && common < all) {
    const message =
      `Only ${common} of the ${all} periods have a forecast of every model. The ranking leaves ` +
      'out the others, which may be the hardest to forecast.';
    warnings.push({ code: 'missing-forecasts', message });
  }
  const order = ranking?.models.map(({ model }) => model) ?? names;
  backtests.sort((a, b) => order.indexOf(a.model) - order.indexOf(b.model));
  return { probability, backtests, ...(ranking && { ranking }), warnings };
}
