import type { Limits } from '../../models/fitted-loss.js';
import type { End } from '../../models/spliced/ends.js';
import { offsetOf, type Outcome, type Task } from '../task.js';
import { underEnds } from '../under-ends.js';
import { evidenceOn } from './evidence.js';
import {
  dataReason,
  hingesOnWild,
  noIntervalFor,
  noTailFits,
  noUpperLimit,
  tailReason,
} from './reasons.js';
import { OnlyCensored } from '../../models/observed/kaplan-meier-loss.js';
import { checkSide, isIncomplete, observationsOf } from '../../models/observed/losses.js';

/** These intervals hold under any law. */
const DISTRIBUTION_FREE = ['order-statistics', 'clopper-pearson', 'kaplan-meier'];
/** With more than this share from beyond the data, a figure with no upper limit is mostly noise. */
const MOST_UNSEEN_IF_OPEN = 1 / 3;

/**
 * The measure under the data alone where they answer well, and otherwise under a generalized Pareto
 * tail that passes its checks. An interval that rests on a model spans every model that is likely.
 */
export function underChoice(task: Task): Outcome {
  const { options, readsBothTails } = task;
  const isPlain = !isIncomplete(observationsOf(task.input));
  const sides = readsBothTails && isPlain ? (['upper', 'lower'] as const) : [options.tail];
  const ends = sides.map((side) => evidenceOn(task, side));
  const under = (chosen: readonly End[]) => underEnds(task, (side) => chosen[sides.indexOf(side)]);

  const observed = unlessCensored(() => under(ends.map((end) => end.observed)));
  const isFree = DISTRIBUTION_FREE.includes(observed.limits?.method ?? '');
  const answersWell = isBounded(observed.limits) && !isRough(observed);
  const byData = (limits?: Limits): Outcome => ({
    ...observed,
    limits,
    warnings: observed.warnings?.filter(({ code }) => code !== 'few-exceedances'),
    details: { choice: { model: 'empirical', reason: dataReason(ends, isFree) } },
  });
  if (ends.every((end) => end.observed.isBounded)) return byData(withinCap(task, observed.limits));
  if (answersWell && isFree) return byData(observed.limits);
  if (!isFree && ends.some(({ wild }) => wild > 0)) throw hingesOnWild(ends);

  const likely = ends.map((end) => end.likely());
  if (likely.some(({ length }) => length === 0)) {
    if (answersWell) return byData(observed.limits);
    throw noTailFits(ends, observed);
  }
  const chosen = under(likely.map((tails) => tails[tails.length - 1]));
  if (!Number.isFinite(chosen.value) && answersWell) return byData(observed.limits);
  if (Math.abs(chosen.value) === Infinity) throw noUpperLimit();
  if (!isPlain && !chosen.limits && !answersWell) throw noIntervalFor(chosen);
  const others = [
    under(likely.map(([deeper]) => deeper)).limits,
    pointOf(under(ends.map((end) => end.guard())).value),
    // The data bound a quantile from below however far out it lies, also where the tail is cut off.
    answersWell ? observed.limits : pointOf(observed.value, observed.limits?.lower),
  ];
  const limits = hullOf([chosen.limits, ...others]);
  if (answersWell) return byData(isBounded(limits) ? limits : observed.limits);
  if (!isBounded(limits) && chosen.extrapolatedShare > MOST_UNSEEN_IF_OPEN) throw noUpperLimit();
  const reason = tailReason(task, ends, observed, chosen);
  return {
    ...chosen,
    limits,
    warnings: chosen.warnings?.filter(({ code }) => code !== 'before-tail'),
    details: { ...chosen.details, choice: { model: 'gpd', reason } },
  };
}

/** The measure under the one tail that {@link underChoice} would take, whether or not it needs a tail. */
export function underLikeliestTail(task: Task): Outcome {
  const observations = observationsOf(task.input);
  if (observations) checkSide(observations, task.options.tail);
  const { likely, observed } = evidenceOn(task, task.options.tail);
  const end = likely().at(-1) ?? observed;
  return underEnds(task, () => end);
}

/** Where only the censored part could give the figure, the data alone have no answer and bound nothing. */
function unlessCensored(compute: () => Outcome): Outcome {
  try {
    return compute();
  } catch (error) {
    if (!(error instanceof OnlyCensored)) throw error;
    return {
      value: NaN,
      extrapolatedShare: 1,
      warnings: [{ code: 'censored', message: error.message }],
    };
  }
}

const isBounded = (limits?: Limits) =>
  limits !== undefined && limits.upper - limits.lower < Infinity;

const isRough = ({ warnings = [] }: Outcome) =>
  warnings.some(({ code }) => code === 'few-exceedances');

const pointOf = (value: number, lower = value) => ({
  lower: Number.isFinite(lower) ? lower : value,
  upper: value,
});

function hullOf(all: readonly (Omit<Limits, 'method'> | undefined)[]): Limits {
  const known = all
    .filter((limits) => limits !== undefined)
    .filter(({ upper }) => !Number.isNaN(upper));
  return {
    lower: Math.min(...known.map(({ lower }) => lower)),
    upper: Math.max(...known.map(({ upper }) => upper)),
    method: 'hull',
  };
}

function withinCap({ input, options, isLocation }: Task, limits?: Limits): Limits | undefined {
  if (!limits || !isLocation) return limits;
  const cap = input.tailOn(options.tail).threshold(0) + offsetOf(options);
  return { ...limits, upper: Math.min(cap, limits.upper), ceiling: cap };
}
