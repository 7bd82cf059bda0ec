import { createObservations, type Control, type Observations, type Sample } from '@paretian/core';
import { returnLevel, returnLevelsFromMaxima } from '@paretian/risk-measures';
import { spanOf } from '@paretian/time-series';
import type { Settings } from './given.js';
import { createPartRunner } from './part-runner.js';
import type { AnyAnalysis, ReturnLevelRoute } from './types.js';

const USUAL_PERIODS = [10, 100];
const CURVE_POINTS = 24;

type Asked = Settings & { returnPeriod: number[] };

/** The levels by each route that applies to the data, if the options ask for any. */
export function estimateReturnLevels(
  data: ArrayLike<number> | Sample | Observations,
  settings: Settings,
  control: Control,
): Pick<AnyAnalysis, 'returnLevels' | 'omitted'> {
  const { returnPeriod, block, gap } = settings;
  if ((returnPeriod ?? block ?? gap ?? settings.years) === undefined) return { omitted: [] };
  const rows = observationsOf(data);
  const { years } = spanOf(rows.times, { years: settings.years });
  const asked = { ...settings, returnPeriod: [returnPeriod ?? USUAL_PERIODS].flat() };
  const isAnnual = areAnnualMaxima(rows, years);
  // Undated rows may be in any order, so they are cut into blocks only on request.
  const hasBlocks = isAnnual || (rows.times ?? block) !== undefined;
  const names = [
    ...(isAnnual ? [] : ['peaks' as const]),
    ...(hasBlocks ? ['maxima' as const] : []),
  ];
  const { runEach, omitted } = createPartRunner(names.length, {});
  const routes = runEach('returnLevels.', names, (name) =>
    name === 'peaks'
      ? byPeaks(rows, asked, control)
      : byMaxima(rows, { ...asked, block: block ?? (isAnnual ? undefined : 'year') }, control),
  );
  const hasAny = omitted.length < names.length;
  return { ...(hasAny && { returnLevels: { years, ...routes } }), omitted };
}

function observationsOf(data: ArrayLike<number> | Sample | Observations): Observations {
  if (!('form' in data)) return createObservations({ values: data });
  return data.form === 'sample' ? createObservations({ values: data.values }) : data;
}

/** Events that come at random once a year fall in 63% as many calendar years, and maxima in more. */
function areAnnualMaxima({ n, times }: Observations, years: number): boolean {
  if (Math.abs(n / years - 1) > 0.2) return false;
  const calendarYears = times?.map((time) => new Date(time).getUTCFullYear());
  return !calendarYears || new Set(calendarYears).size >= 0.75 * n;
}

const rounded = (x: number, digits: number) => Number(x.toPrecision(digits));

function byPeaks(rows: Observations, asked: Asked, control: Control): ReturnLevelRoute {
  const { tail, years, gap, k, threshold: given, confidence } = asked;
  const options = { tail, years, gap, k, threshold: given, confidence };
  const over = (returnPeriod: number[]) =>
    returnLevel.estimate(rows, { ...options, returnPeriod }, control);
  const { k: count = 0, threshold = NaN, details, warnings } = over(asked.returnPeriod);
  const { returnLevels: levels = [], peaks = [], ratePerYear = NaN, scale = NaN } = details;
  const longest = Math.max(...asked.returnPeriod, ...peaks.map(({ period }) => period));
  const shortest = Math.min(...asked.returnPeriod, Math.max(1.05 / ratePerYear, 0.1));
  const along = Array.from(
    { length: CURVE_POINTS },
    (_, i) => longest * (shortest / longest) ** (1 - i / (CURVE_POINTS - 1)),
  );
  const events = {
    none: 'values',
    gap: `clusters (gap ${gap} days)`,
    'extremal-index': 'clusters (by the extremal index)',
  }[details.declustering ?? 'none'];
  const beyond =
    tail === 'upper' ? `over ${rounded(threshold, 4)}` : `under ${rounded(-threshold, 4)}`;
  return {
    levels,
    basis: `Peaks: ${count} ${events} ${beyond}, at a rate of ${rounded(ratePerYear, 3)} a year.`,
    count,
    ratePerYear,
    parameters: { shape: details.gamma?.[tail] ?? NaN, scale, location: threshold },
    curve: over(along).details.returnLevels ?? [],
    observed: peaks.filter(({ period }) => period >= shortest),
    warnings,
  };
}

function byMaxima(rows: Observations, asked: Asked, control: Control): ReturnLevelRoute {
  const { returnPeriod, block, tail, years, confidence } = asked;
  const options = { returnPeriod, block, tail, years, confidence, curvePoints: CURVE_POINTS };
  const found = returnLevelsFromMaxima(rows, options, control);
  const { used, perYear, empty } = found.blocks;
  const { shape, scale, location } = found.parameters;
  const extreme = tail === 'upper' ? 'largest' : 'least';
  const start = block && block !== 'year' ? ` from ${block[0].toUpperCase()}${block.slice(1)}` : '';
  const blocks = block === 'month' ? 'months' : `years${start}`;
  return {
    levels: found.returnLevels,
    basis: block
      ? `Maxima: the ${extreme} value in each of ${used} ${blocks}.`
      : `Maxima: each of the ${used} values is taken as the ${extreme} of its year.`,
    count: used,
    ratePerYear: (perYear * used) / (used + empty.length),
    parameters: { shape: shape.value, scale: scale.value, location: location.value },
    curve: found.curve,
    observed: found.maxima.flatMap(({ period, value, censored }) =>
      censored ? [] : { period, value },
    ),
    warnings: found.warnings,
  };
}
