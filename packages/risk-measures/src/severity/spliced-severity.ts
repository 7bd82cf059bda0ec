import { createObservations, kaplanMeier, type Law, type Warning } from '@paretian/core';
import { normalCriticalValue } from '@paretian/numerics';
import { offsetOf } from '../estimators/task.js';
import { noInterval } from '../models/fitted-loss.js';
import { OnlyCensored } from '../models/observed/kaplan-meier-loss.js';
import { asLosses, isIncomplete, observationsOf } from '../models/observed/losses.js';
import { survivalSteps } from '../models/observed/survival-steps.js';
import type { End } from '../models/spliced/ends.js';
import { firstRank } from '../models/spliced/first-rank.js';
import { combinedLimits } from '../models/spliced/limits.js';
import type { SplicedTail } from '../models/spliced/spliced-tail.js';
import type { ErrorSource, Request, Severity } from './severity.js';
import { leavingForTail, splicedLaw, type Body } from './spliced-law.js';

/**
 * Kaplan and Meier's law, which for plain data is the sample's, with the tail of the first end.
 * The errors span the tails of all the ends.
 */
export function splicedSeverity(
  { input, model, options }: Request,
  ends: readonly End[],
): Severity {
  const data = observationsOf(input) ?? createObservations({ values: input.sample.sorted() });
  const losses = asLosses(data, options.tail, options.center);
  const { values, survival } = kaplanMeier(losses);
  const steps = survivalSteps(losses, options.confidence);
  const offset = offsetOf(options);
  const [{ fit, k, tail, warnings }] = ends;
  if (!fit) {
    if (steps.unseen > 0) throw new OnlyCensored(steps.unseen);
    const law = splicedLaw({ values: values.map((x) => x + offset), survival });
    return { law, model: model.name, sources: [() => NO_TAIL], bodyError: () => 0, warnings };
  }

  function joinOf(end: End) {
    const edge = end.tail.threshold(end.k);
    const p = isIncomplete(data) ? steps.sf(edge) : end.k / end.tail.n;
    const count = firstRank(values.length, (step) => values[step] >= edge);
    const body: Body = {
      values: Float64Array.from(
        { length: count + 1 },
        (_, i) => (i < count ? values[i] : edge) + offset,
      ),
      survival: Float64Array.from({ length: count + 1 }, (_, i) =>
        i < count ? Math.max(p, survival[i]) : p,
      ),
    };
    const lawOf = (curve: SplicedTail) => splicedLaw(body, curve.withProbability(p), offset);
    return { edge, p, body, lawOf };
  }
  const joins = ends.map(joinOf);
  const [{ edge, p, body, lawOf }] = joins;

  const ofTail: ErrorSource = (read) => {
    const found = ends.map(({ fit: each = fit }, i) => {
      const under = (curve: SplicedTail) => read(joins[i].lawOf(curve));
      const value = under(each.curve);
      const changes = each.changes(under, value);
      return 'code' in changes ? changes : [value, ...rangeOf(value, changes)];
    });
    return found.find((each): each is Warning => 'code' in each) ?? (found as number[][]).flat();
  };
  const margin = (normalCriticalValue(options.confidence) * steps.logError(edge)) / (1 - p);
  const atOtherShares = [-margin, margin].map((step): Law => {
    const share = 1 / (1 + ((1 - p) / p) * Math.exp(-step));
    return splicedLaw(leavingForTail(body, share), fit.curve.withProbability(share), offset);
  });
  return {
    law: lawOf(fit.curve),
    model: model.name,
    cut: { k, threshold: tail.threshold(k) + 0 },
    gamma: fit.curve.gamma,
    sources:
      margin > 0 && margin < Infinity ? [ofTail, (read) => atOtherShares.map(read)] : [ofTail],
    bodyError(from, to) {
      const [start, stop] = [Math.max(steps.least, from - offset), Math.min(edge, to - offset)];
      // Less the share of the tail, whose error is a source of its own.
      return stop > start
        ? steps.integral((s) => s, start, stop, edge, -(stop - start) * p).error
        : 0;
    },
    warnings,
  };
}

/** The errors of a tail's parameters multiply a positive figure, so they add in its logarithm. */
function rangeOf(value: number, changes: number[][]): number[] {
  if (!(value > 0 && value < Infinity)) return [];
  const logs = changes.map((ends) =>
    ends.map((change) => Math.log1p(Math.max(-1, change / value))),
  );
  const { lower, upper } = combinedLimits(0, logs, '');
  return [value * Math.exp(lower), value * Math.exp(upper)];
}

const NO_TAIL = /* @__PURE__ */ noInterval(
  'the data alone allow for no loss beyond the largest one seen, so the figures are likely to be too low.',
  [{ option: 'model', value: 'auto', text: "Use the model 'auto'." }],
);
