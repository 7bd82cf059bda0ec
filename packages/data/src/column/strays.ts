import { ParetianError } from '@paretian/core';
import { pass } from '../advice.js';
import type { Settings } from '../options.js';
import { quote } from '../text.js';
import { DAY } from './calendar.js';
import type { DateReader } from './date-reader.js';
import { countSteps } from './order.js';

/** In fewer rows, one out of place cannot be told from a shuffle. */
const LEAST_ROWS = 6;
/** A wrong year is often typed for a few days running. */
const LONGEST_RUN = 5;
/** In usual steps between dates. Rows swapped over a weekend are nearer. */
const FAR = 7;
const MAX_NAMED = 5;

/**
 * Throws if the dates run one way but for a few that lie far from the rows around them. Sorting
 * would move such a row, and make false changes where it lands and where it stood.
 */
export function checkStrays(
  instants: Float64Array,
  lines: Uint32Array,
  dates: DateReader,
  { dateOrder, rowNoun }: Settings,
): void {
  const { rises, falls } = countSteps(instants);
  const contrary = Math.min(rises, falls);
  if (dateOrder === 'sort' || contrary === 0 || rises + falls + 1 < LEAST_ROWS) return;
  if (contrary > Math.max(1, (rises + falls) / 50)) return;
  const rows = lines.map((_, row) => row).filter((row) => !Number.isNaN(instants[row]));
  const sign = falls > rises ? -1 : 1;
  const times = Float64Array.from(
    rows,
    (row) => sign * (dates.scale?.(instants[row]) ?? instants[row]),
  );
  const steps = times
    .map((time, at) => time - times[at - 1])
    .filter((step) => step > 0)
    .sort();
  const far = Math.max(FAR * steps[steps.length >> 1], dates.scale ? DAY * 500 : 0);
  const strays: number[] = [];
  for (let at = 1; at < times.length; at++) {
    if (times[at - 1] - times[at] > far) strays.push(...straysAround(times, at));
  }
  if (strays.length === 0) return;
  const named = strays
    .slice(0, MAX_NAMED)
    .map((at) => `${dates.show(instants[rows[at]])} on ${rowNoun} ${lines[rows[at]]}`);
  const neighbour =
    rows[strays[0] > 0 ? strays[0] - 1 : strays.findLastIndex((at, nth) => at === nth) + 1];
  throw new ParetianError(
    'invalid-data',
    `The dates in ${quote(dates.column.name)} are in order but for ${named.join(', ')}${strays.length > MAX_NAMED ? ', …' : ''}, ` +
      `far from ${dates.show(instants[neighbour])} in the row ${strays[0] > 0 ? 'above' : 'below'}. Correct the date if it is mistyped.`,
    {
      advice: [
        pass('dateOrder', 'ignore', "to keep the file's order"),
        pass('dateOrder', 'sort', 'if the dates are right'),
      ],
    },
  );
}

/** The fewest rows, on one side of a step backwards, without which the times rise there. */
function straysAround(times: Float64Array, at: number): number[] {
  const longest = Math.min(LONGEST_RUN, Math.max(1, times.length / 10));
  for (let count = 1; count <= longest; count++) {
    const run = (start: number) => Array.from({ length: count }, (_, nth) => start + nth);
    // Past either end the comparison is false, so a run may reach it.
    if (!(times[at + count] < times[at - 1])) return run(at);
    if (!(times[at - 1 - count] > times[at])) return run(at - count);
  }
  return [];
}
