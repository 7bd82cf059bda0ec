import { ParetianError } from '@paretian/core';
import { offsetOf, type Outcome, type Task } from '../task.js';
import { LEAST_SIZE, type EndEvidence } from './evidence.js';

const counted = (count: number) => count.toLocaleString('en-US');

const isCensored = ({ warnings = [] }: Outcome) => warnings.some(({ code }) => code === 'censored');

export function dataReason(ends: readonly EndEvidence[], isFree: boolean): string {
  const atCap = Math.max(...ends.map((end) => end.atCap));
  if (atCap > 0) {
    return `${counted(atCap)} values sit at a cap, so no tail is fitted: this is the figure of the capped values.`;
  }
  return isFree
    ? 'Enough values lie beyond it for the data alone to answer, with no model.'
    : 'Enough values lie this far out for their own average to answer.';
}

export function tailReason(
  task: Task,
  ends: readonly EndEvidence[],
  observed: Outcome,
  chosen: Outcome,
): string {
  const isFew = observed.warnings?.some(({ code }) => code === 'few-exceedances');
  const why = isCensored(observed)
    ? 'It depends on what the censored values would have been'
    : isFew
      ? 'Too few values lie this far out'
      : 'The data alone give no safe interval';
  const { k, tails } = chosen.cuts ?? {};
  const fit =
    tails && ends.length > 1
      ? `generalized Pareto tails fit the ${counted(tails.upper.k)} largest and ${counted(tails.lower.k)} smallest values`
      : `a generalized Pareto tail fits the ${counted(k ?? 0)} most extreme values`;
  return `${why}, and ${fit}. ${reachOf(task, chosen)}`;
}

function reachOf({ input, options, isLocation }: Task, { value, extrapolatedShare }: Outcome) {
  const largest = input.tailOn(options.tail).threshold(0) + offsetOf(options);
  if (isLocation && value > largest && largest > 0) {
    return `It lies ${counted(Math.ceil(100 * (value / largest - 1)))}% beyond the largest loss seen.`;
  }
  const percent = Math.round(100 * extrapolatedShare);
  return percent > 0
    ? `${percent}% of it comes from beyond the largest loss seen.`
    : 'It lies within the losses seen.';
}

export function noTailFits(ends: readonly EndEvidence[], observed: Outcome): ParetianError {
  const { n } = ends[0].tail;
  if (n < LEAST_SIZE) {
    const message = `${n} values are too few to show this figure, or to check a tail that would reach it.`;
    return new ParetianError('undefined-estimate', message);
  }
  const k = ends.find(({ givenK }) => givenK !== undefined)?.givenK;
  const where = k === undefined ? 'above any threshold' : `at k = ${k}`;
  const who = isCensored(observed) ? 'Only the censored values could' : 'The data alone cannot';
  return new ParetianError(
    'undefined-estimate',
    `${who} give this figure, and no generalized Pareto tail passes its checks ${where}.`,
    { advice: k === undefined ? [] : [{ option: 'k', text: 'Leave k to be chosen.' }] },
  );
}

export function hingesOnWild(ends: readonly EndEvidence[]): ParetianError {
  const count = ends.reduce((sum, { wild }) => sum + wild, 0);
  const values = count === 1 ? 'one value that lies' : `${count} values that lie`;
  return new ParetianError(
    'undefined-estimate',
    `This figure hangs on ${values} far beyond the rest. Check the data for a slip.`,
  );
}

export function noIntervalFor({ warnings = [] }: Outcome): ParetianError {
  const why = warnings.find(({ code }) => code === 'no-interval')?.message ?? '';
  return new ParetianError('undefined-estimate', `This figure cannot be checked. ${why}`.trim());
}

export function noUpperLimit(): ParetianError {
  const message = 'The data allow a tail so heavy that this figure is infinite.';
  return new ParetianError('undefined-estimate', message);
}
