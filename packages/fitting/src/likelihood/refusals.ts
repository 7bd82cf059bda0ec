import {
  ParetianError,
  type FamilyLaw,
  type LawFamily,
  type Observations,
  type Sample,
} from '@paretian/core';
import { logAtLeast, logBetween } from './log-likelihood.js';
import type { Terms } from './terms.js';

type Rows = Pick<Observations, 'values' | 'counts' | 'censored' | 'upper'>;

function refuseRows(rows: Rows, isAtFault: (row: number) => boolean, reason: string): void {
  const indices: number[] = [];
  for (let row = 0; row < rows.values.length; row++) {
    if (rows.counts?.[row] !== 0 && isAtFault(row)) indices.push(row);
  }
  if (indices.length === 0) return;
  const others = indices.length > 1 ? ` (one of ${indices.length} such values)` : '';
  const message = `Value number ${indices[0] + 1} is ${rows.values[indices[0]]}${others}, ${reason}`;
  throw new ParetianError('invalid-data', message, { indices });
}

/** Throws if the law rules out any row. */
export function checkSupport(rows: Rows, law: FamilyLaw): void {
  const { values, censored, upper = values } = rows;
  function termOf(row: number): number {
    if (censored?.[row]) return logAtLeast(law, values[row]);
    if (upper[row] > values[row]) return logBetween(law, values[row], upper[row]);
    return law.logpdf(values[row]);
  }
  const reason =
    `where the ${law.family} distribution has no finite, positive density. Fit another family, ` +
    'or fix its parameters so that its support holds the data.';
  refuseRows(rows, (row) => !Number.isFinite(termOf(row)), reason);
}

/** Throws if the data cannot determine so many parameters of the family. */
export function checkData(
  { name, discrete }: LawFamily,
  data: Sample | Observations,
  { n, exact, censored, bins }: Terms,
  parameterCount: number,
): void {
  const refusal = (message: string) => new ParetianError('invalid-data', message);
  if (discrete) {
    const { values, censored: flags, upper = values }: Rows = data;
    const isFraction = (row: number) =>
      !Number.isInteger(values[row]) && !flags?.[row] && upper[row] === values[row];
    refuseRows(data, isFraction, `but the ${name} distribution has only whole numbers.`);
  }
  if (n <= parameterCount) {
    throw refusal(
      `A ${name} fit needs at least ${parameterCount + 1} values, and the data have ${n}.`,
    );
  }
  const closed = bins.filter(({ upper }) => upper < Infinity).length;
  if (parameterCount > 0 && exact.values.length + closed === 0) {
    throw refusal(`All ${n} values are censored, and a ${name} fit needs some that are not.`);
  }
  const kinds = exact.values.length + censored.values.length + bins.length;
  if (parameterCount > 1 && kinds === 1 && closed === 0) {
    throw refusal(`All ${n} values equal ${exact.values[0]}, and a ${name} fit needs some spread.`);
  }
  if (parameterCount > 1 && exact.values.length === 0 && kinds < parameterCount) {
    throw refusal(
      `A ${name} fit has ${parameterCount} parameters, which ${kinds} ` +
        `${kinds === 1 ? 'bin' : 'bins'} cannot determine. Fix some, or use narrower bins.`,
    );
  }
}
