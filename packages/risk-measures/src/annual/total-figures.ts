import type { Control, Estimate, Law, Warning } from '@paretian/core';
import { normalCriticalValue } from '@paretian/numerics';
import { aggregateLoss } from '../aggregate/aggregate-loss.js';
import { riskOf } from '../law/risk-of.js';
import { limitsAbove } from '../models/spliced/limits.js';
import type { ErrorSource, Severity } from '../severity/severity.js';
import { isfOf } from '../severity/whole-law.js';
import { coarsened } from './coarsened.js';
import { netOf, type Cover } from './cover.js';
import { MEASURES, roughTotal, type Count, type Measure } from './rough-total.js';

/** All that a year's total is made from. */
export interface YearModel {
  readonly severity: Severity;
  /** The count depends on the law where truncation points differ. */
  readonly countUnder: (law: Law) => Count;
  /** For each error of the count, the counts at the ends of its interval. */
  readonly otherCounts: readonly (readonly Count[])[];
  readonly probability: number;
  readonly confidence: number;
}

const FINE = { cells: 4096, relativeTolerance: 1e-5 };
/** The end of an interval is not known to more digits. */
const COARSE = { cells: 64, relativeTolerance: 1e-3 };

/** The law of the total to three digits, net of `cover` if there is one, and those of its measures that are finite. */
export function totalFigures(year: YearModel, cover: Cover | undefined, control: Control) {
  const { severity, countUnder, otherCounts, probability, confidence } = year;
  const count = countUnder(severity.law);

  function measuresUnder(law: Law, at: Count, { cells, relativeTolerance }: typeof FINE) {
    control.signal?.throwIfAborted();
    const total = aggregateLoss(coarsened(law, cells), {
      ...at,
      ...(cover && { ...cover, part: 'net' }),
      relativeTolerance,
    });
    const read = (measure: Measure) =>
      measure === 'mean' ? total.mean() : riskOf(total)[measure](probability);
    return { total, read };
  }
  const fitted = measuresUnder(severity.law, count, FINE);
  const underCounts = otherCounts.map((ends) =>
    ends.map((at) => measuresUnder(severity.law, at, COARSE)),
  );

  const others = new Map<Law, typeof fitted>();
  function underOther(law: Law) {
    const found = others.get(law) ?? measuresUnder(law, countUnder(law), COARSE);
    others.set(law, found);
    return found;
  }

  /** Finds the ends for the rough measure, and corrects each by the exact one under the nearest law. */
  function endsOf(source: ErrorSource, measure: Measure): number[] | Warning {
    const seen: { law: Law; rough: number }[] = [];
    const values = source((law) => {
      const rough = roughTotal(
        (s) => netOf(isfOf(law, s), cover),
        countUnder(law),
        probability,
        measure,
      );
      seen.push({ law, rough });
      return rough;
    });
    if ('code' in values) return values;
    return [Math.min(...values), Math.max(...values)].map((end) => {
      if (!(end > 0 && end < Infinity)) return end <= 0 ? 0 : Infinity;
      const gap = (rough: number) => (rough > 0 ? Math.abs(Math.log(rough / end)) : Infinity);
      const { law, rough } = seen.reduce((best, each) =>
        gap(each.rough) < gap(best.rough) ? each : best,
      );
      return (underOther(law).read(measure) * end) / rough;
    });
  }

  const { retention = Infinity, limit = 0 } = cover ?? {};
  const bodyError =
    severity.bodyError(0, retention) + severity.bodyError(retention + limit, Infinity);
  const shift = normalCriticalValue(confidence) * count.rate * bodyError;
  const estimates: Partial<Record<Measure, Estimate>> = {};
  let obstacle: Warning | undefined;
  for (const measure of MEASURES) {
    const value = fitted.read(measure);
    if (!Number.isFinite(value)) continue;
    const ends = underCounts.map((both) => both.map(({ read }) => read(measure)));
    for (const source of obstacle ? [] : severity.sources) {
      const found = endsOf(source, measure);
      if ('code' in found) obstacle = found;
      else ends.push(found);
    }
    const changes = [
      [-Math.min(shift, value / 2), Math.min(shift, value)],
      ...ends.map((both) => both.map((end) => end - value)),
    ];
    const { lower, upper, method } = limitsAbove(0, value, changes, 'mover');
    estimates[measure] = obstacle
      ? { value }
      : { value, interval: { lower: Math.max(0, lower), upper, method, confidence } };
  }
  return { total: underOther(severity.law).total, estimates, warnings: obstacle ? [obstacle] : [] };
}
