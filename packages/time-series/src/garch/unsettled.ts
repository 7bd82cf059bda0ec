import { ParetianError } from '@paretian/core';
import { LOWER_ORDERS } from './lower-orders.js';

/** Shorter runs are ordinary in rounded data. */
const LONG_RUN = 5;

/** The error for a likelihood with no maximum to be found, which names the cause if it can. */
export function unsettled(values: Float64Array, hasArmaMean: boolean): ParetianError {
  const { start, length } = longestRun(values);
  const cause =
    length >= LONG_RUN
      ? `The series has a run of ${length} ${values[start] === 0 ? 'zeros' : `values of ${values[start]}`} ` +
        `(values ${start + 1} to ${start + length}), where the fitted variance can shrink to ` +
        'nothing. If that is a halt in trading or a filled gap, remove it.'
      : 'Check the data for gross outliers, a trend or many equal values.';
  return new ParetianError('no-convergence', `The GARCH likelihood did not settle. ${cause}`, {
    advice: hasArmaMean ? LOWER_ORDERS : [],
  });
}

function longestRun(values: Float64Array) {
  let longest = { start: 0, length: 0 };
  for (let start = 0, end = 0; start < values.length; start = end) {
    while (values[end] === values[start]) end++;
    if (end - start > longest.length) longest = { start, length: end - start };
  }
  return longest;
}
