import { formatTime, ParetianError, plainOptions } from '@paretian/core';
import { christoffersenTest } from './christoffersen.js';
import { kupiecTest } from './kupiec.js';
import type { Backtest, ShortfallBacktest } from './result.js';
import type { Track } from './track.js';
import { fisslerZiegelScores, meanOfKnown, quantileScores } from './scores.js';
import { outcomesOf, type Series } from './series.js';
import { shortfallTest } from './shortfall-test.js';
import { trafficLight } from './traffic-light.js';
import {
  failureWarnings,
  horizonWarnings,
  shortfallWarnings,
  sizeWarnings,
  tallyWarnings,
} from './warnings.js';

/** Holds one track of forecasts against the losses that came. */
export function judge(track: Track, data: Series): Backtest {
  const { values, times } = data;
  const { subject, forecasts, fits, failures } = track;
  const { settings } = subject;
  const { window, probability, horizon = 1 } = settings;
  if (times) for (const failure of failures) failure.date = formatTime(times[failure.index]);
  const missing = failures.reduce((sum, { periods }) => sum + periods, 0);
  if (missing === forecasts.length) {
    const [{ code, message, finding = message, advice }] = failures;
    throw new ParetianError(code, `No window of ${window} values has an answer. ${finding}`, {
      advice,
    });
  }

  const { losses, tested } = outcomesOf(data, settings);
  const exceedances = Array.from(forecasts, (risk, i) =>
    Number.isNaN(risk) ? null : losses[i] > risk,
  );
  const shortfalls = track.shortfalls.every(Number.isNaN) ? undefined : track.shortfalls;
  const series = {
    losses,
    forecasts,
    ...(shortfalls && { shortfalls }),
    exceedances,
    ...(tested && { times: tested }),
  };
  const kupiec = kupiecTest(exceedances, { probability });
  const { warnings: caveats, ...christoffersen } = christoffersenTest(exceedances, { probability });
  const light = trafficLight(exceedances, { probability }, tested);
  // The supervisors' table is for one day.
  if (horizon > 1) for (const stretch of [light.latest, light.worst]) delete stretch.plusFactor;
  return {
    options: plainOptions(settings) as Backtest['options'],
    n: values.length,
    fits,
    missing,
    ...(settings.variance === 'auto' && { variances: { ...track.variances } }),
    kupiec,
    christoffersen,
    trafficLight: light,
    ...(shortfalls && { shortfall: judgeShortfalls(series, shortfalls, probability) }),
    meanForecast: meanOfKnown(forecasts),
    quantileScore: meanOfKnown(quantileScores(series, probability)),
    failures,
    warnings: [
      ...horizonWarnings(settings),
      ...failureWarnings(failures, fits),
      ...shortfallWarnings(track.shortfallErrors, fits),
      ...sizeWarnings(kupiec.expected),
      ...caveats,
      ...tallyWarnings(track.warnings, fits),
    ],
    ...(tested && { dates: datesOf(tested, exceedances) }),
    series,
  };
}

function judgeShortfalls(
  series: Backtest['series'],
  shortfalls: Float64Array,
  probability: number,
): ShortfallBacktest {
  const { periods, exceedances, statistic, pValue } = shortfallTest({ ...series, shortfalls });
  const scores = fisslerZiegelScores(series, probability);
  return {
    periods,
    exceedances,
    ...(pValue !== undefined && { statistic, pValue }),
    meanForecast: meanOfKnown(shortfalls),
    ...(scores && { score: meanOfKnown(scores) }),
  };
}

function datesOf(times: Float64Array, exceedances: readonly (boolean | null)[]) {
  return {
    first: formatTime(times[0]),
    last: formatTime(times[times.length - 1]),
    exceedances: exceedances.flatMap((isAbove, i) => (isAbove ? [formatTime(times[i])] : [])),
  };
}
