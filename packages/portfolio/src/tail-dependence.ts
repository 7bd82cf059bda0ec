import {
  defineEstimator,
  ParetianError,
  sharedOptions,
  withAdvice,
  type Findings,
  type Warning,
} from '@paretian/core';
import { chiAt } from './dependence/chi.js';
import { curveOf, matrixOf, measurePair } from './dependence/measure.js';
import { depthsOf, pairOf } from './dependence/pair.js';
import type { TailDependenceDetails, TailDependencePair } from './dependence/types.js';
import { criticalValue, serialDependence, serialOption } from './influence.js';

const LEAST_K = 5;
const FEW_JOINT_EXTREMES = 5;
const MOST_NAMED = 3;

const ofPair = { unit: 0, shift: 'invariant', optional: true } as const;
const quantities = {
  chi: {
    ...ofPair,
    help: 'The chance that one series is beyond the level, given that the other is.',
    range: [0, 1],
  },
  chiBar: {
    ...ofPair,
    help: '0 for independent series. It tends to 1 if the extremes are asymptotically dependent.',
    range: [-1, 1],
  },
  eta: { ...ofPair, help: '1/2 for independent series, and 1 for asymptotic dependence.' },
} as const;

/**
 * How often the extremes of aligned series come together. With U and V the average ranks over
 * n + 1, and J the share of rows in which both exceed the level u,
 *
 * ```math
 * \chi = \frac{J}{1 - u}, \qquad \bar\chi = \frac{2 \ln(1 - u)}{\ln J} - 1
 * ```
 *
 * Eta is Hill's estimate on $1/(1 - \min(U, V))$. The intervals are for the values at this level and
 * k, not for their limits. They allow for the ranking, and by default for serial dependence where
 * tests find it. Where many values are tied at the level, 1 - u is the share that is truly beyond it.
 *
 * For more than two columns `estimates` is empty, and `details` has each pair and the matrices.
 *
 * Source: Coles, Heffernan and Tawn (1999); Ledford and Tawn (1996).
 *
 * @example
 * ```ts
 * import { createColumns } from '@paretian/core';
 * import { student } from '@paretian/laws';
 * import { tailDependence } from '@paretian/portfolio';
 *
 * const draw = (seed: number) => student({ degreesOfFreedom: 3 }).sample(2000, { seed });
 * const [market, own] = [draw(1), draw(2)];
 * const columns = { market, stock: market.map((value, t) => value + own[t]) };
 * const { estimates, details } = tailDependence.estimate(createColumns({ columns }), { tail: 'lower' });
 * estimates.chi?.interval;
 * details.verdict?.text;
 * ```
 */
export const tailDependence = /* @__PURE__ */ defineEstimator({
  name: 'tail-dependence',
  kind: 'portfolio',
  summary: 'How often the extremes of two or more series come together.',
  source: 'Coles, Heffernan and Tawn (1999); Ledford and Tawn (1996)',
  needs: 'sample',
  accepts: ['columns'],
  readsOnly: true,
  minSize: 20,
  options: {
    level: {
      type: 'number',
      help: 'The quantile of each series beyond which chi and chi-bar count it as extreme.',
      default: 0.95,
      min: 0.5,
      below: 1,
    },
    k: {
      type: 'integer',
      help: 'How many joint extremes eta rests on. The default is n (1 - level).',
      min: LEAST_K,
    },
    tail: { ...sharedOptions.tail, choices: ['upper', 'lower'] },
    confidence: sharedOptions.confidence,
    dependence: serialOption,
  },
  quantities,

  estimate(input, options, control): Findings<typeof quantities, TailDependenceDetails> {
    const { level, tail, confidence, dependence } = options;
    const { names, columns, n } = input.columns;
    if (names.length < 2) {
      const message = 'tail-dependence needs two or more aligned columns, but was given one.';
      throw new ParetianError('invalid-data', message);
    }
    const k = options.k ?? Math.max(LEAST_K, Math.round(n * (1 - level)));
    if (k >= n) {
      const message = `With ${n} rows, k of tail-dependence must be below ${n}, not ${k}.`;
      throw new ParetianError('invalid-option', message);
    }
    const series = names.map((name) => columns[name]);
    const { isSerial, warnings } = serialDependence(series, dependence);
    const precision = { confidence, isSerial, critical: criticalValue(confidence, isSerial) };
    const settings = { level, k, precision, verdictCritical: criticalValue(0.95, isSerial) };
    const depths = series.map((values) => depthsOf(values, tail));
    const bare = names.find((_, i) => !chiAt(pairOf(depths[i], depths[i]), level, precision));
    if (bare !== undefined) {
      throw new ParetianError(
        'undefined-estimate',
        `No value of "${bare}" ranks beyond the level ${level}: the rows are too few, or its extremes are tied.`,
        { advice: [{ option: 'level', text: 'Try a lower level.' }] },
      );
    }

    const measured = names.flatMap((name, i) => {
      control.signal?.throwIfAborted();
      control.onProgress?.({ done: i, total: names.length });
      return names
        .slice(0, i)
        .map((earlier, j) => measurePair([earlier, name], pairOf(depths[j], depths[i]), settings));
    });
    const pairs = measured.map(({ figures }) => figures);
    const tied = measured.flatMap(({ figures, isTied }) => (isTied ? [figures] : []));
    const sparse = pairs.filter(({ jointCount }) => jointCount < FEW_JOINT_EXTREMES);
    const common = { options: { k }, warnings: [...warnings, ...pairWarnings(tied, sparse)] };
    const details = { names, pairs, matrix: matrixOf(names, pairs) };
    if (names.length > 2) return { ...common, estimates: {}, details };

    const [{ chi, chiBar, eta, verdict, threshold, k: used }] = pairs;
    const curve = control.wantsOnlyValue ? [] : curveOf(pairOf(depths[0], depths[1]), precision);
    return {
      ...common,
      k: used,
      threshold,
      estimates: { chi, chiBar, eta },
      details: { ...details, curve, verdict },
    };
  },
});

function pairWarnings(tied: TailDependencePair[], sparse: TailDependencePair[]): Warning[] {
  function listOf(pairs: TailDependencePair[]): string {
    const named = pairs.slice(0, MOST_NAMED).map(({ names: [a, b] }) => `"${a}" and "${b}"`);
    const rest = pairs.length - named.length;
    return named.join('; ') + (rest > 0 ? `; and ${rest} more pairs` : '');
  }
  const ties = {
    code: 'ties',
    message: `Many extremes of ${listOf(tied)} are tied. Chi counts the values that are truly beyond the level, and eta is rough.`,
  };
  const few = withAdvice(
    {
      code: 'few-joint-extremes',
      message: `Fewer than ${FEW_JOINT_EXTREMES} rows have both ${listOf(sparse)} beyond the level, so read the intervals and not the estimates.`,
    },
    [{ option: 'level', text: 'Try a lower level.' }],
  );
  return [...(tied.length > 0 ? [ties] : []), ...(sparse.length > 0 ? [few] : [])];
}
