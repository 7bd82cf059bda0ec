import type { FamilyLaw } from '@paretian/core';
import { logAtLeast } from '../likelihood/log-likelihood.js';
import { countAt, floorOf, type Table } from './table.js';
import type { RankedFit, TailAgreement } from './types.js';

type Mark = Omit<TailAgreement, 'fitted'>;

/** The far quantiles of the data, and a function that sets a law's beside them. */
export function tailsFor(table: Table): (law: FamilyLaw) => RankedFit['tails'] {
  const { n, values, censored, truncatedAt } = table;
  const beyond = Math.ceil(Math.min(Math.max(10, n / 1000), n / 10));
  const upper =
    censored || truncatedAt ? productLimitMark(table, beyond) : markOf(table, beyond, 1);
  const hasLower =
    values[0] < 0 && (table.upper?.[0] ?? values[0]) <= 0 && !censored && !truncatedAt;
  const lower = hasLower ? markOf(table, beyond, -1) : undefined;
  const floor = floorOf(table);
  return (law) => {
    const seen = floor === -Infinity ? 1 : Math.exp(logAtLeast(law, floor));
    return {
      // A law that has run to a limit may leave no mass that a number can hold above the floor.
      ...(upper &&
        seen > 0 && { upper: { ...upper, fitted: law.isf(upper.tailProbability * seen) } }),
      ...(lower && { lower: { ...lower, fitted: law.quantile(lower.tailProbability) } }),
    };
  };
}

/** The outermost value with at least `beyond` observations past it. */
function markOf(table: Table, beyond: number, sign: 1 | -1): Mark | undefined {
  const { spans, n } = table;
  if (spans && spans.step === undefined) {
    const [outer, observed] = [beyond - 1, beyond].map((rank) =>
      spans.valueAt(sign > 0 ? n - 1 - rank : rank),
    );
    if (outer !== observed) return { tailProbability: beyond / n, observed };
  }
  const ends = spans
    ? spans[sign > 0 ? 'greatest' : 'least']
    : sign > 0
      ? (table.upper ?? table.values)
      : table.values;
  let row = sign > 0 ? ends.length - 1 : 0;
  for (let past = 0; row >= 0 && row < ends.length; row -= sign) {
    if (past >= beyond && ends[row] !== ends[row + sign]) {
      return { tailProbability: past / table.n, observed: ends[row] };
    }
    past += countAt(table, row);
  }
  return undefined;
}

/** The same for the upper tail, with the share from the product limit with late entries. */
function productLimitMark(table: Table, beyond: number): Mark | undefined {
  const { values, censored, upper, truncatedAt } = table;
  const entryOf = (row: number) => truncatedAt?.[row] ?? -Infinity;
  const entries = Uint32Array.from(values.keys()).sort((a, b) => entryOf(a) - entryOf(b) || 0);
  let [atRisk, survival, entered] = [0, 1, 0];
  let mark: Mark | undefined;
  for (let row = 0; row < values.length;) {
    const x = values[row];
    while (entered < entries.length && entryOf(entries[entered]) <= x) {
      atRisk += countAt(table, entries[entered++]);
    }
    let [exact, leaving, observed] = [0, 0, x];
    for (; values[row] === x; row++) {
      leaving += countAt(table, row);
      if (!censored?.[row]) [exact, observed] = [exact + countAt(table, row), upper?.[row] ?? x];
    }
    survival *= 1 - exact / atRisk;
    if (exact > 0 && survival > 0 && atRisk - exact >= beyond) {
      mark = { tailProbability: survival, observed };
    }
    atRisk -= leaving;
  }
  return mark;
}
