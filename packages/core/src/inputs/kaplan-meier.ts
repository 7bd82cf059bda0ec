import { ParetianError } from '../errors.js';
import type { Observations } from './types.js';

/** What {@link kaplanMeier} returns. Its arrays have one entry for each step of the curve. */
export interface KaplanMeier {
  /** The distinct uncensored values, in ascending order. */
  readonly values: Readonly<Float64Array>;
  /** How many uncensored observations equal each value. */
  readonly events: Readonly<Float64Array>;
  /** How many observations could have been seen at each value, and reached it. */
  readonly atRisk: Readonly<Float64Array>;
  /** The estimated probability of exceeding each value. It ends above 0 if the largest is censored. */
  readonly survival: Readonly<Float64Array>;
  /** Greenwood's variance of each entry of `survival`. */
  readonly variance: Readonly<Float64Array>;
  /** The largest recorded value, censored or not. The data say nothing of the curve beyond it. */
  readonly largest: number;
  /** The estimated probability of exceeding x. */
  sf(x: number): number;
}

/**
 * The product-limit estimate of the survival function, from $d_j$ uncensored observations at each
 * value $x_j$ among $r_j$ at risk, with Greenwood's variance.
 *
 * ```math
 * \hat S(x) = \prod_{x_j \le x} \left(1 - \frac{d_j}{r_j}\right), \qquad
 * \operatorname{Var} \hat S(x) = \hat S(x)^2 \sum_{x_j \le x} \frac{d_j}{r_j (r_j - d_j)}
 * ```
 *
 * A row is at risk from its truncation point to its value, both included, so the curve is that of
 * the values which pass the lowest truncation point. Counts are weights. A bin stands at its
 * midpoint, which is exact at the edges of bins that do not overlap; one with no end is censored.
 *
 * Source: Kaplan and Meier (1958); Greenwood (1926).
 *
 * @throws `undefined-estimate` if no row is left at risk before others have entered.
 * @example
 * ```ts
 * import { createObservations } from '@paretian/core';
 * import { kaplanMeier } from '@paretian/order-stats';
 *
 * const claims = createObservations({ values: [1, 2, 3, 4], censored: [0, 1, 0, 0] });
 * kaplanMeier(claims).sf(3); // 0.375
 * ```
 */
export function kaplanMeier(observations: Observations): KaplanMeier {
  if ((observations as Partial<Observations> | undefined)?.form !== 'observations') {
    throw new ParetianError('invalid-data', 'kaplanMeier needs what createObservations returns.');
  }
  const { steps, largest } = stepsOf(observations);
  const column = (name: keyof Step) => Float64Array.from(steps, (step) => step[name]);
  const survival = new Float64Array(steps.length);
  const variance = new Float64Array(steps.length);
  let [share, greenwood] = [1, 0];
  steps.forEach(({ value, events, atRisk }, i) => {
    if (events === atRisk && value < largest) throw emptyRiskSet(value);
    survival[i] = share *= (atRisk - events) / atRisk;
    greenwood += events / atRisk / (atRisk - events);
    variance[i] = share > 0 ? share * share * greenwood : 0;
  });
  const values = column('value');
  return Object.freeze({
    values,
    events: column('events'),
    atRisk: column('atRisk'),
    survival,
    variance,
    largest,
    sf(x: number) {
      let passed = 0;
      for (let end = values.length; passed < end;) {
        const middle = (passed + end) >>> 1;
        if (values[middle] > x) end = middle;
        else passed = middle + 1;
      }
      return Number.isNaN(x) ? NaN : passed > 0 ? survival[passed - 1] : 1;
    },
  });
}

interface Step {
  value: number;
  events: number;
  atRisk: number;
}

function stepsOf({ values, counts, censored, upper, truncatedAt, n }: Observations) {
  const countOf = (row: number) => counts?.[row] ?? 1;
  const isOpen = (row: number) => censored?.[row] === 1 || upper?.[row] === Infinity;
  const places = upper
    ? values.map((x, row) => (isOpen(row) || upper[row] === x ? x : x / 2 + upper[row] / 2))
    : values;
  const rows = Uint32Array.from(values.keys()).filter((row) => countOf(row) > 0);
  const exits = rows.toSorted((a, b) => places[a] - places[b]);
  const entries = truncatedAt ? rows.sort((a, b) => truncatedAt[a] - truncatedAt[b] || 0) : [];
  const steps: Step[] = [];
  let atRisk = truncatedAt ? 0 : n;
  for (let exit = 0, entry = 0; exit < exits.length;) {
    const value = places[exits[exit]];
    while (truncatedAt && truncatedAt[entries[entry]] <= value) atRisk += countOf(entries[entry++]);
    const step = { value, events: 0, atRisk };
    for (; places[exits[exit]] === value; exit++) {
      atRisk -= countOf(exits[exit]);
      if (!isOpen(exits[exit])) step.events += countOf(exits[exit]);
    }
    if (step.events > 0) steps.push(step);
  }
  return { steps, largest: places[exits[exits.length - 1]] };
}

const emptyRiskSet = (value: number) =>
  new ParetianError(
    'undefined-estimate',
    `All larger values than ${value} were truncated above it, so the Kaplan-Meier curve cannot ` +
      `be carried past it. Leave out the rows up to ${value}, or fit a distribution.`,
  );
