import {
  allowForDependence,
  type Control,
  type Estimator,
  type Observations,
  type Result,
  type Sample,
} from '@paretian/core';
import type { Settings } from './given.js';
import { dependenceOf } from './dependence.js';
import type { AnyAnalysis, Measure } from './types.js';
import { simulateSpreads, withSpread } from './volatility-paths.js';
import type { Warned } from './own-advice.js';

/** A part as a function of the data. A count `k`, where there is one, replaces its own. */
type Compute<Found> = (
  sample: Sample | Observations,
  counts: { k?: number },
  control: Control,
) => Found;

/** How the parts of one analysis allow for dependence. On independent data it changes nothing. */
export function createAllowance(
  sample: Sample | Observations,
  tests: AnyAnalysis['tests'],
  settings: Settings & { center: number; isSorted: boolean; isTwoSided: boolean },
  control: Control,
) {
  const { dependence, isSorted, isTwoSided, filter } = settings;
  const found = dependenceOf(tests);
  const isActive = !isSorted && (dependence === 'auto' ? found.isFound : dependence === 'blocks');
  const spreads =
    sample.form === 'sample' && isActive && found.inSize && isTwoSided && filter === 'none'
      ? simulateSpreads(sample, found.isStrongInLevel, settings, control)
      : undefined;

  function widen<Found extends Result>(
    { quantities }: Pick<Estimator, 'quantities'>,
    compute: Compute<Found>,
  ): Found {
    const result = compute(sample, {}, control);
    if (!isActive || sample.form !== 'sample') return result;
    const again = (part: Sample, k?: number) =>
      compute(part, k === undefined ? {} : { k }, { ...control, wantsOnlyValue: true });
    return allowForDependence(result, sample, again, quantities);
  }

  return {
    isActive,
    widen,
    /** The same for a risk measure, which swings with the volatility more than ten blocks show. */
    widenRisk: <Found extends Result>(
      measure: Measure,
      estimator: Pick<Estimator, 'quantities'>,
      compute: Compute<Found>,
    ): Found => {
      const result = widen(estimator, compute);
      if (!spreads || measure === 'twoSidedDeviation') return result;
      return withSpread(result, spreads[measure], settings);
    },
    /** For a part that cannot allow for dependence. */
    caution: <Part extends Warned>(part: Part, subject: string): Part => {
      if (!isActive) return part;
      const message = `${subject} assumes independent values.`;
      return { ...part, warnings: [...part.warnings, { code: 'assumes-independence', message }] };
    },
  };
}

export type Allowance = ReturnType<typeof createAllowance>;
