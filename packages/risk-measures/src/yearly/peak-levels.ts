import {
  createObservations,
  ParetianError,
  sharedOptions,
  type Control,
  type Estimate,
  type Input,
  type ResolvedOptions,
  type Warning,
} from '@paretian/core';
import { spanOf } from '@paretian/time-series';
import type { ModelOptions } from '../estimators/model-options.js';
import { offsetOf } from '../estimators/task.js';
import { asLosses } from '../models/observed/losses.js';
import { excessAt, levelProfile } from './level-profile.js';
import { fitPeaks } from './peaks.js';
import { plottingPositions } from './plotting-positions.js';

export const peakOptions = {
  returnPeriod: sharedOptions.returnPeriod,
  years: sharedOptions.years,
  decluster: {
    type: 'choice',
    help: 'For return periods in years: how exceedances are grouped into events. With auto, by the extremal index where a series shows clusters.',
    choices: ['auto', 'extremal-index', 'none'],
    default: 'auto',
  },
  gap: {
    type: 'number',
    help: 'For return periods in years: exceedances at most this many days apart are one event.',
    min: 0,
  },
  fixedRate: {
    type: 'boolean',
    help: 'For return periods in years: leave the error of the rate out of the intervals.',
    default: false,
  },
} as const;

type Options = ModelOptions & ResolvedOptions<typeof peakOptions>;

/** A period of more than this many spans is far from anything that was seen. */
const MOST_SPANS = 10;

/** The levels that peaks pass once in so many years on average. */
export function peakLevels(input: Input, options: Options, periods: number[], control: Control) {
  const data = input.observations;
  const { years, warnings } = spanOf(data.times, { years: options.years });
  const losses = asLosses(createObservations(data), options.tail, 0);
  const peaks = fitPeaks(losses, data.times, givenThreshold(input, options, control), options);
  const { k, threshold, excesses, gamma, scale, count, logLikelihood } = peaks.chosen;
  const { guard } = peaks;
  const ratePerYear = count / years;
  const { confidence, fixedRate } = options;
  const limitsOf = [peaks.chosen, ...peaks.others].map((fit) => {
    const limitsAt = levelProfile({ ...fit, rateCount: fixedRate ? Infinity : fit.k }, confidence);
    return (period: number) => {
      const hazard = Math.log((fit.count / years) * period);
      return hazard > 0 ? limitsAt(hazard).map((excess) => fit.threshold + excess) : [];
    };
  });
  const method = guard ? 'hull' : fixedRate ? 'profile' : 'profile-and-rate';
  const returnLevels = periods.map((period) => {
    const hazard = Math.log(ratePerYear * period);
    if (!(hazard > 0)) throw tooShort(period, threshold, ratePerYear);
    const value = threshold + excessAt(gamma / scale, scale, hazard);
    if (!Number.isFinite(value)) throw tooLong(period);
    const ends = limitsOf.flatMap((limits) => limits(period));
    const guarded = guard && guard.start + guard.size * Math.log((guard.count / years) * period);
    const [lower, upper] = [Math.min(...ends), Math.max(...ends, guarded ?? value)];
    return { period, value, interval: { lower, upper, confidence, method } };
  });
  const { value, interval } = returnLevels[0];
  const beyond = value - threshold - excesses.values[0];
  return {
    k,
    threshold: threshold - offsetOf(options),
    estimates: { risk: { value, interval } satisfies Estimate },
    warnings: [...peaks.warnings, ...warnings, ...farBeyond(Math.max(...periods), years)],
    details: {
      years,
      ratePerYear,
      ...peaks.details,
      logLikelihood,
      scale,
      gamma: { [options.tail]: gamma },
      extrapolatedShare: beyond > 0 ? Math.min(1, beyond / Math.abs(value - offsetOf(options))) : 0,
      returnLevels,
      peaks: plottingPositions(excesses, threshold, ratePerYear),
    },
  };
}

/** k counts the exceedances, before they are grouped. */
function givenThreshold(input: Input, options: Options, control: Control): number | undefined {
  const { tail: side, threshold } = options;
  const given = (side === 'upper' ? options.kUpper : options.kLower) ?? options.k;
  if (given === undefined) return threshold;
  const declaration = { ...sharedOptions.k, positive: false, min: 3, side };
  const { k, input: cut } = input.chooseK(declaration, given, control);
  return cut.tailOn(side).threshold(k) + offsetOf(options);
}

const rounded = (x: number) => Number(x.toPrecision(3));

const tooShort = (period: number, threshold: number, rate: number) =>
  new ParetianError(
    'undefined-estimate',
    `The ${period}-year level lies under the threshold ${Number(threshold.toPrecision(6))}, which is ` +
      `passed only once in ${rounded(1 / rate)} years.`,
    {
      advice: [
        { option: 'returnPeriod', text: 'Use a longer return period.' },
        { option: 'threshold', text: 'Or use a lower threshold.' },
      ],
    },
  );

const tooLong = (period: number) =>
  new ParetianError('undefined-estimate', `The ${period}-year level is too large for a number.`);

function farBeyond(period: number, years: number): Warning[] {
  if (period <= MOST_SPANS * years) return [];
  const message = `The ${period}-year level rests on ${rounded(years)} years of data, so it depends on the fitted tail holding far beyond them.`;
  return [{ code: 'mostly-extrapolated', message }];
}
