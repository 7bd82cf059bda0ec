import { ParetianError } from '@paretian/core';
import { cholesky } from '@paretian/numerics';
import { noInterval } from '../fitted-loss.js';
import type { ParametricFit } from '../fits.js';
import type { QuantileFunction } from '../loss-model.js';
import { ellipsoidSpread } from './ellipsoid.js';
import type { Spread } from './spread.js';

type Parameters = ParametricFit['parameters'];

/** The error that a fit states by standard errors or a covariance, if it states one. */
export function statedSpread(
  model: string,
  { parameters, standardErrors, covariance }: ParametricFit,
  create: (parameters: Parameters) => QuantileFunction,
  confidence: number,
): Spread<QuantileFunction> | undefined {
  if (!standardErrors && !covariance) return undefined;
  const names = Object.keys(parameters);
  const isRow = (row: unknown) => Array.isArray(row) && row.length === names.length;
  const isWhole = covariance
    ? isRow(covariance) && covariance.every(isRow)
    : names.every((name) => typeof standardErrors?.[name] === 'number');
  if (!isWhole) {
    const part = covariance ? 'a row and a column of its covariance' : 'a standard error';
    const message = `The fit of the model ${model} must give ${part} for each of ${names.join(', ')}.`;
    throw new ParetianError('invalid-option', message);
  }
  const axes = covariance
    ? axesOf(covariance)
    : names.map((name) =>
        names.map((other) => (other === name ? (standardErrors?.[name] ?? 0) : 0)),
      );
  if (!axes?.flat().every(Number.isFinite)) {
    return () =>
      noInterval(`the errors that the model ${model} states are not finite and positive definite.`);
  }
  function lawAt(step: readonly number[]): QuantileFunction | undefined {
    try {
      const moved = names.map((name, i) => [name, parameters[name] + step[i]] as const);
      const law = create(Object.fromEntries(moved));
      // A law written as a bare formula does not refuse a negative scale, but it then falls.
      const spread = law.quantile(0.75) - law.quantile(0.25);
      return spread >= 0 && spread < Infinity ? law : undefined;
    } catch (error) {
      if (error instanceof ParetianError || error instanceof RangeError) return undefined;
      throw error;
    }
  }
  return ellipsoidSpread(axes, lawAt, confidence);
}

/** The columns of the Cholesky root. A parameter with no variance is fixed. */
function axesOf(covariance: readonly (readonly number[])[]): number[][] | undefined {
  const all = [...covariance.keys()];
  const free = all.filter((i) => covariance[i][i] !== 0);
  const root = cholesky(free.map((i) => free.map((j) => covariance[i][j])));
  return root && free.map((_, column) => all.map((i) => root[free.indexOf(i)]?.[column] ?? 0));
}
