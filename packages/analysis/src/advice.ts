import type { Warning } from '@paretian/core';

/** What the estimators advise that an analysis has no option for, and what it says instead. */
const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  [/Try the model gpd or weissman\./, 'See the figures of the gpd and weissman models.'],
  [/, or the model weissman\./, ', or see the figure of the weissman model.'],
  [/, or another model\./, ', or see the other models.'],
  [/Try another k(?: or estimator|, or hill)\./, 'Try another k.'],
  [/Try (?:peng-qi with )?the option tied\b.*/, 'Try another k.'],
  [/use more than (\d+) excesses\./, 'use a larger k than $1.'],
  [/(?:Pin alpha, or use|Use) a tail estimator\./, 'See the tail index.'],
  [/, or pin alpha\./, '.'],
  [/lower ARMA orders or /, ''],
  [/, or try lower ARMA orders\./, '.'],
  [/ Try (?:of:|innovations) '\w+'\./, ''],
];

/** The shape of a tail is always fitted at its own k. */
const AT_A_FIXED_K: typeof REWORDINGS = [
  [/ If the tail is not bounded, use .*/, ''],
  [/, or (?:a k at which|use a smaller k|compare a few values of k).*/, '.'],
];

/** A message whose advice can be followed with the options of an analysis. */
export function advised(message: string, part: string): string {
  const rules = part.startsWith('tailShapes.') ? [...AT_A_FIXED_K, ...REWORDINGS] : REWORDINGS;
  return rules.reduce((text, [advice, instead]) => text.replace(advice, instead), message);
}

/** A result with such advice in its warnings. */
export function withAdvice<Part extends Warned>(result: Part, part: string): Part {
  const warnings = result.warnings.map((warning) => ({
    ...warning,
    message: advised(warning.message, part),
  }));
  return { ...result, warnings };
}

/** Any part of an analysis. */
export interface Warned {
  readonly warnings: readonly Warning[];
}
