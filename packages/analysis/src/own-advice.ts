import { withAdvice, type Notice, type Warning } from '@paretian/core';
import { analysisOptions } from './options.js';

/** Any part of an analysis. */
export interface Warned {
  readonly warnings: readonly Warning[];
}

/** A warning or an omission with only the advice that the options of an analysis can follow. */
export function keepOwnAdvice<Given extends Notice>(notice: Given, part: string): Given {
  const { message, finding = message, advice = [] } = notice;
  // The shape of a tail is always fitted at its own k.
  const isFixed = (option: string) => option === 'k' && part.startsWith('tailShapes.');
  const own = advice.filter(({ option }) => option in analysisOptions && !isFixed(option));
  // The models stand side by side, so there is none to choose.
  const models = advice.flatMap(({ option, value }) => (option === 'model' && value ? value : []));
  const pointer = models.length > 0 ? ` See the figures under ${models.join(' and ')}.` : '';
  return withAdvice({ ...notice, finding: finding + pointer }, own);
}

/** A result with such advice in its warnings. */
export function withOwnAdvice<Part extends Warned>(result: Part, part: string): Part {
  return { ...result, warnings: result.warnings.map((warning) => keepOwnAdvice(warning, part)) };
}
