import { ParetianError } from '@paretian/core';
import { movedLoss } from '../models/fitted-loss.js';
import { measureOn } from '../models/model-risk.js';
import type { End } from '../models/spliced/ends.js';
import { splicedLoss } from '../models/spliced/spliced-loss.js';
import { offsetOf, type Outcome, type Task } from './task.js';
import { binnedLoss } from '../models/observed/binned-loss.js';
import { kaplanMeierLoss } from '../models/observed/kaplan-meier-loss.js';
import { asLosses, isIncomplete, observationsOf } from '../models/observed/losses.js';
import { withRuns } from '../models/observed/runs.js';

type Side = 'upper' | 'lower';

/**
 * The measure under the sample, with whatever tails its ends have.
 *
 * @param wantsOnlyValue Not taken from the task, since `auto` chooses its model by the intervals.
 */
export function underEnds(task: Task, endOf: (side: Side) => End, wantsOnlyValue = false): Outcome {
  const { input, model, options, measure, readsBothTails } = task;
  const data = observationsOf(input);
  const isPlain = !isIncomplete(data);
  const endOn = (side: Side) => (data && isPlain ? withRuns(endOf(side), data) : endOf(side));
  const losses = endOn(options.tail);
  const gains =
    readsBothTails && isPlain ? endOn(options.tail === 'upper' ? 'lower' : 'upper') : undefined;
  const gainsIfDeclared = () => {
    if (gains) return gains;
    const message =
      "A measure that reads a deviation or a distortion cannot declare reads: 'tail'.";
    throw new ParetianError('invalid-option', message);
  };
  const isLeadingOrder = options.integrals === 'leading-order' && model.reads.includes('integrals');
  const { confidence } = options;
  const loss = isIncomplete(data)
    ? binnedLoss(asLosses(data, options.tail, options.center), (each) =>
        kaplanMeierLoss(each, losses, confidence),
      )
    : splicedLoss(losses, gainsIfDeclared, { confidence, isLeadingOrder, wantsOnlyValue });
  const figure = measureOn(movedLoss(loss, offsetOf(options)), measure);
  const ends = gains ? [losses, gains] : [losses];
  const warnings = [...ends.flatMap((end) => end.warnings), ...(figure.warnings ?? [])];
  return {
    value: figure.value,
    extrapolatedShare: figure.extrapolatedShare,
    limits: figure.limits,
    warnings,
    fittedShare:
      losses.fit && isIncomplete(data)
        ? loss.exceedance(losses.tail.threshold(losses.k)).value
        : losses.k / losses.tail.n,
    ...describeEnds(ends, readsBothTails),
  };
}

function describeEnds(
  ends: readonly End[],
  readsBothTails: boolean,
): Pick<Outcome, 'cuts' | 'details'> {
  const fitted = ends.filter((end) => end.fit);
  if (fitted.length === 0) return {};
  const bySide = <Value>(valueOf: (end: End) => Value | undefined) => {
    const entries = fitted.map((end) => [end.tail.side, valueOf(end)] as const);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Partial<
      Record<Side, Value>
    >;
  };
  const { upper, lower } = bySide(({ k, tail }) => ({ k, threshold: tail.threshold(k) + 0 }));
  const gamma = bySide(({ fit }) => fit?.curve.gamma);
  const indices = Object.keys(gamma).length > 0 && { gamma };
  const options = readsBothTails
    ? { k: undefined, kUpper: upper?.k, kLower: lower?.k }
    : { k: fitted[0].k, kUpper: undefined, kLower: undefined };
  if (upper && lower) {
    const rules = fitted.some((end) => end.rule) && { kRules: bySide((end) => end.rule) };
    return { cuts: { tails: { upper, lower }, options }, details: { ...indices, ...rules } };
  }
  const [{ rule }] = fitted;
  return {
    cuts: { ...(upper ?? lower), options },
    details: { ...indices, ...(rule && { kRule: rule }) },
  };
}
