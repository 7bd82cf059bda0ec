import {
  ParetianError,
  type Control,
  type LawFamily,
  type Observations,
  type Sample,
} from '@paretian/core';
import { compareFits } from './compare-fits.js';
import type { AnyAnalysis } from './types.js';

/**
 * Adds the comparison of families to an analysis. The best is only named: its risk is recommended
 * if it is among the `models` and passes their checks, since a good middle does not make a good tail.
 */
export function withFits<Found extends AnyAnalysis>(
  analysis: Found,
  data: Sample | Observations,
  laws: readonly LawFamily[] | undefined,
  control: Control,
): Found {
  if (laws?.length === 0) return analysis;
  try {
    const { fits, verdict, warnings } = compareFits(data, { laws }, control);
    const isDependent = warnings.some(({ code }) => code === 'assumes-independence');
    const text = isDependent ? `${verdict} These tests assume independence.` : verdict;
    const judged = { bestFit: fits[0].law, text: { ...analysis.verdict.text, fits: text } };
    return { ...analysis, verdict: { ...analysis.verdict, ...judged }, fits };
  } catch (error) {
    if (!(error instanceof ParetianError)) throw error;
    const omission = { part: 'fits', code: error.code, message: error.finding };
    return { ...analysis, omitted: [...analysis.omitted, omission] };
  }
}
