import {
  defineEstimator,
  ParetianError,
  sharedOptions,
  tieWarnings,
  withAdvice,
  type Findings,
  type QuantityDeclaration,
} from '@paretian/core';
import { comparisonOf, type Comparison } from './equality/compared.js';
import {
  blockInfluence,
  centered,
  rowInfluence,
  weightedHill,
  type CenteredTail,
} from './equality/weighted-hill.js';
import {
  criticalValue,
  serialDependence,
  serialOption,
  twoSidedPValue,
  varianceOf,
} from './influence.js';

const LEAST_K = 15;
/** A log ratio this small is the rounding of two series that differ only in unit or origin. */
const ROUNDING = 1e-9;

/** The details of `tail-equality-test`. */
export interface TailEqualityDetails {
  /** Whether it compared the two tails of one series, two aligned series or two groups. */
  readonly compares: 'tails' | 'series' | 'groups';
  /** The first tail and the second. */
  readonly samples: readonly {
    /** The column, the group, or `upper` or `lower`. */
    readonly name: string;
    /** How many values it has. */
    readonly n: number;
    /** How many of its extremes were used. */
    readonly k: number;
    /** What they were measured from. */
    readonly center: number;
    /** Its extreme value index at this depth. It has a bias that the comparison cancels. */
    readonly gamma: number;
  }[];
  /** The outcome at the level 1 - confidence. */
  readonly verdict: {
    /** Whether equal indices are rejected. */
    readonly kind: 'different' | 'not-different';
    /** The same in words. */
    readonly text: string;
  };
}

const invariant: Omit<QuantityDeclaration, 'help' | 'optional'> = {
  unit: 0,
  shift: ({ center }) => (center === undefined ? 'invariant' : 'none'),
  shiftWithCenter: ({ center }) => (center === undefined ? 'none' : 'invariant'),
};
const quantities = {
  alphaRatio: { ...invariant, help: 'The first tail index over the second, at this depth.' },
  statistic: { ...invariant, help: 'The logarithm of that ratio over its standard error.' },
  pValue: { ...invariant, help: 'The chance of as large a difference if the indices are equal.' },
} as const;

/**
 * Tests whether two heavy tails have the same index. One series gives its upper and lower tail. Two
 * columns are aligned series, which may depend on each other. One column with a key of two values
 * gives two independent groups, of any sizes.
 *
 * Each tail is measured from its median, and the same share of each enters a Hill estimate with
 * biweight weights. So tails that differ only in scale, origin or sample size have the same bias,
 * which cancels. Tails of one index but of different shapes are rejected too often, the more so at a
 * large k. The error comes from the influence of each row, or under serial dependence from a block jackknife.
 *
 * Source: the kernel estimate of Csörgő, Deheuvels and Mason (1985).
 *
 * @example
 * ```ts
 * import { createColumns } from '@paretian/core';
 * import { student } from '@paretian/laws';
 * import { tailEqualityTest } from '@paretian/portfolio';
 *
 * const wild = student({ degreesOfFreedom: 1.5 }).sample(3000, { seed: 1 });
 * const calm = student({ degreesOfFreedom: 5 }).sample(3000, { seed: 2 });
 * tailEqualityTest.estimate(wild).details.compares; // 'tails'
 * const pair = createColumns({ columns: { wild, calm } });
 * tailEqualityTest.estimate(pair).estimates.pValue.value < 0.01; // true
 * ```
 */
export const tailEqualityTest = /* @__PURE__ */ defineEstimator({
  name: 'tail-equality-test',
  kind: 'test',
  summary: 'Tests for equal tail indices in two tails, two series or two groups.',
  source: 'The kernel estimate of Csörgő, Deheuvels and Mason (1985)',
  needs: 'sample',
  accepts: ['columns'],
  readsOnly: true,
  minSize: 50,
  options: {
    k: {
      type: 'integer',
      help: 'How many extremes of the smaller sample to use; the other gives the same share. The default is 2.5 times the square root of its size.',
      min: LEAST_K,
    },
    tail: {
      ...sharedOptions.tail,
      help: 'Which end of two series or groups to compare. Of one series, the tail that comes first.',
      choices: ['upper', 'lower'],
    },
    center: {
      type: 'number',
      help: 'What the extremes are measured from. The default is the median of each sample.',
      unit: 1,
    },
    confidence: sharedOptions.confidence,
    dependence: serialOption,
  },
  quantities,

  estimate(input, options): Findings<typeof quantities, TailEqualityDetails> {
    const { center, confidence, dependence } = options;
    const { compares, tails: compared } = comparisonOf(input, options.tail);
    const tails = compared.map((tail) => centered(tail, center));
    const labels = tails.map(({ name }) =>
      compares === 'tails' ? `the ${name} tail` : `"${name}"`,
    );
    const counts = countsOf(tails, labels, options.k);
    const gammas = tails.map(({ tail }, i) => weightedHill(tail, counts[i]));
    const flat = gammas.findIndex((gamma) => !(gamma > 0));
    if (flat >= 0) {
      const message = `The extremes of ${labels[flat]} are all equal, so it has no tail index.`;
      throw new ParetianError('undefined-estimate', message);
    }

    const series = compared.slice(compares === 'tails' ? 1 : 0).map(({ values }) => values);
    const { isSerial, warnings } = serialDependence(series, dependence);
    const influenceOf = isSerial ? blockInfluence : rowInfluence;
    const [first, second] = tails.map((tail, i) => influenceOf(tail, counts[i]));
    const parts =
      compares === 'groups' ? [first, second] : [first.map((own, t) => own - second[t])];
    const variance = parts.reduce((sum, part) => sum + varianceOf(part, false), 0);
    if (Number.isNaN(variance)) {
      const message = 'The extremes all lie in one stretch of the rows, so their error is unknown.';
      throw new ParetianError('undefined-estimate', message);
    }
    const error = Math.max(Math.sqrt(variance), ROUNDING);
    const logRatio = Math.log(gammas[1] / gammas[0]);
    const statistic = Math.abs(logRatio) < ROUNDING ? 0 : logRatio / error;
    const pValue = twoSidedPValue(statistic, isSerial);
    const [ratio, factor] = [logRatio, criticalValue(confidence, isSerial) * error].map(Math.exp);
    const method = isSerial ? 'block-jackknife' : 'influence';
    const interval = { lower: ratio / factor, upper: ratio * factor, confidence, method };

    const differs = pValue < 1 - confidence;
    warnings.push(...tails.flatMap(({ tail }, i) => tieWarnings(tail, counts[i])));
    if (differs && fades(tails, counts, logRatio)) warnings.push(FADES);
    const k = Math.min(...counts);
    return {
      k,
      options: { k },
      estimates: {
        alphaRatio: { value: ratio, standardError: ratio * error, interval },
        statistic,
        pValue,
      },
      warnings,
      details: {
        compares,
        samples: tails.map(({ name, tail }, i) => {
          return { name, n: tail.n, k: counts[i], center: tail.center + 0, gamma: gammas[i] };
        }),
        verdict: verdictOf(compares, labels, differs, ratio),
      },
    };
  },
});

/** The same share of each sample, so that like tails have like biases. */
function countsOf(tails: CenteredTail[], labels: string[], given: number | undefined): number[] {
  const least = Math.min(...tails.map(({ tail }) => tail.n));
  const rooms = tails.map(({ tail }) => Math.floor(((tail.positiveCount - 1) * least) / tail.n));
  const room = Math.min(...rooms);
  if (room < LEAST_K) {
    const short =
      labels[
        tails.findIndex(({ tail }, i) =>
          least <= 2 * LEAST_K + 1 ? tail.n === least : rooms[i] === room,
        )
      ];
    const message = `Too few values of ${short} lie beyond its center to compare ${LEAST_K} extremes.`;
    throw new ParetianError('invalid-data', message);
  }
  if (given !== undefined && given > room) {
    const message = `On these data, k of tail-equality-test can be at most ${room}, not ${given}.`;
    throw new ParetianError('invalid-option', message);
  }
  const k = given ?? Math.max(LEAST_K, Math.round(Math.min(2.5 * Math.sqrt(least), room / 2)));
  return tails.map(({ tail }) => Math.round((k * tail.n) / least));
}

/** Whether the outer third of the extremes shows less than half of the difference. */
function fades(tails: CenteredTail[], counts: number[], logRatio: number): boolean {
  const [first, second] = tails.map(({ tail }, i) => weightedHill(tail, Math.round(counts[i] / 3)));
  return Math.log(second / first) / logRatio < 0.5;
}

const FADES = /* @__PURE__ */ withAdvice(
  {
    code: 'depends-on-k',
    message:
      'The difference fades among the most extreme values, so it may be one of shape and not of index.',
  },
  [{ option: 'k', text: 'Try a smaller k.' }],
);

function verdictOf(
  compares: Comparison['compares'],
  [first, second]: string[],
  differs: boolean,
  ratio: number,
): TailEqualityDetails['verdict'] {
  if (!differs) {
    const text = `The data show no difference between the indices of ${first} and ${second}. The interval of their ratio says how large a one could be missed.`;
    return { kind: 'not-different', text };
  }
  const [heavier, lighter] = ratio < 1 ? [first, second] : [second, first];
  const claim = compares === 'tails' ? 'is heavier' : 'has a heavier tail';
  const text = `The indices of ${first} and ${second} differ at this depth: ${heavier} ${claim} than ${lighter}.`;
  return { kind: 'different', text };
}
