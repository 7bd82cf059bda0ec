import { withAdvice, type Warning } from '@paretian/core';
import type { Analysis, Evidence } from './types.js';

/** Shared between two tests. It is strict, since the warning casts doubt on every interval. */
const SIGNIFICANCE = 0.01;

export type Dependence = 'levels' | 'volatility';

/** The kinds of dependence that the tests find. */
function dependenceOf(tests: Analysis['tests']): Dependence[] {
  const byKind = { levels: tests.serialDependence, volatility: tests.clustering };
  return (['levels', 'volatility'] as const).filter(
    (kind) => (byKind[kind]?.estimates.pValue.value ?? 1) < SIGNIFICANCE / 2,
  );
}

export function dependenceWarnings({
  tests,
  options,
}: Pick<Evidence, 'tests' | 'options'>): Warning[] {
  const found = dependenceOf(tests);
  if (found.length === 0) return [];
  const isFiltered = options.filter === 'garch';
  const finding = found.includes('volatility')
    ? `Large ${isFiltered ? 'residuals still' : 'values'} come in clusters`
    : `Each ${isFiltered ? 'residual still' : 'value'} depends on those before it`;
  const text = "For returns, use the filter 'garch'; if the rows are only sorted, ignore this.";
  const advice = isFiltered ? [] : [{ option: 'filter', value: 'garch', text }];
  const message = `${finding}, so the intervals and p-values claim too much.`;
  return [withAdvice({ code: 'dependence', message }, advice)];
}
