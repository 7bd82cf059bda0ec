import { createRandom } from '@paretian/numerics';
import {
  analyze,
  burr,
  defaultTailIndex,
  extendedPareto,
  frechet,
  generalizedPareto,
  medianOfSorted,
  ParetianError,
  pareto,
  student,
  type AnyAnalysis,
  type Extremes,
  type KnownLaw,
} from 'paretian';
import { percent, printRow, printTable } from '../simulation/markdown.js';
import { furtherLaws, ordinaryLaws, type TrialLaw } from './laws.js';

/** A share of samples, or a ratio, with where it must lie if anywhere. */
export interface TailMeasure {
  readonly quantity: string;
  readonly value: number;
  readonly range?: readonly [least: number, most: number];
}

/** One law at one size. Its measures share their samples. */
export interface TailCell {
  readonly label: string;
  readonly n: number;
  readonly measure: (replications: number) => TailMeasure[];
}

export interface TailSuite {
  readonly name: string;
  readonly cells: () => TailCell[];
}

const FIRST_SEED = 20_261_224;
const RARELY = [0, 0.1] as const;

const repeat = <Trial>(replications: number, trial: (seed: number) => Trial) =>
  Array.from({ length: replications }, (_, i) => trial(FIRST_SEED + i));

const KINDS = ['heavy', 'light', 'cut-off'] as const;
const CODES = ['second-population', 'cap', 'cut-off', 'mass-at-zero', 'wild-value', 'rounded'];
const HEAVY: Partial<Record<string, TailMeasure['range']>> = {
  normal: RARELY,
  exponential: RARELY,
  uniform: RARELY,
  'Pareto 1.5': [0.8, 1],
  'Student 3': [0.8, 1],
};

function verdictCell({ label, alpha, sample }: TrialLaw, n: number): TailCell {
  const measure = (replications: number) => {
    const analyses = repeat(replications, (seed) => {
      const { verdict, warnings } = analyze(sample(n, { seed }), {
        laws: [],
        models: ['empirical'],
      });
      return { verdict, warnings };
    });
    const share = (
      quantity: string,
      holds: (analysis: Pick<AnyAnalysis, 'verdict' | 'warnings'>) => boolean,
      range?: TailMeasure['range'],
    ) => ({ quantity, value: analyses.filter(holds).length / replications, range });
    const ofInfinite = label === 'Pareto 1.5' ? ([0.7, 1] as const) : undefined;
    return [
      ...KINDS.map((kind) =>
        share(
          kind,
          ({ verdict }) => verdict.tail?.upper === kind,
          kind === 'heavy' ? HEAVY[label] : undefined,
        ),
      ),
      share(
        'infinite variance',
        ({ verdict }) => verdict.variance === 'infinite',
        alpha > 2 ? RARELY : ofInfinite,
      ),
      share(
        'infinite mean',
        ({ verdict }) => verdict.mean === 'infinite',
        alpha > 1 ? RARELY : undefined,
      ),
      ...CODES.map((code) =>
        share(`warning ${code}`, ({ warnings }) => warnings.some((one) => one.code === code)),
      ),
    ];
  };
  return { label, n, measure };
}

/** The largest values of a sample of n, drawn alone by the representation of Rényi (1953). */
function extremesOf(law: KnownLaw, n: number, count: number, seed: number): Extremes {
  const random = createRandom(seed);
  let exponential = 0;
  const largest = Float64Array.from({ length: count }, (_, i) => {
    exponential += random.exponential() / (n - i);
    return law.isf(-Math.expm1(-exponential));
  });
  return { form: 'extremes', n, largest, smallest: [] };
}

/** A plain way to allow for bias, as a yardstick of width: the intervals at two rates, joined. */
function hullOf(data: Extremes, k: number) {
  const ends = [-1, -0.5].flatMap((rho) => {
    try {
      const { interval } = extendedPareto.estimate(data, { k, rho }).estimates.gamma;
      return interval ? [interval.lower, interval.upper] : [];
    } catch (error) {
      // The correction took all of gamma.
      if (error instanceof ParetianError) return [0];
      throw error;
    }
  });
  return { lower: Math.min(...ends), upper: Math.max(...ends) };
}

function indexCell(label: string, law: KnownLaw, gamma: number, n: number): TailCell {
  const m = Math.round(n * law.sf(0));
  const k = Math.round(Math.min(m / 5, 4 * Math.sqrt(m)));
  const measure = (replications: number) => {
    const trials = repeat(replications, (seed) => {
      // A summary is taken to have half its values beyond the center, and no fit reads its n.
      const data = { ...extremesOf(law, n, 2 * k + 100, seed), n: 2 * m };
      const found = defaultTailIndex(data).estimates.gamma.interval;
      const hull = hullOf(data, k);
      return { found, hull };
    });
    const width = (which: 'found' | 'hull') =>
      medianOfSorted(
        Float64Array.from(trials, ({ [which]: ends }) =>
          ends ? ends.upper - ends.lower : Infinity,
        ).sort(),
      );
    const covered = trials.filter(
      ({ found }) => found && found.lower <= gamma && gamma <= found.upper,
    );
    return [
      { quantity: 'coverage', value: covered.length / replications, range: [0.9, 1] as const },
      { quantity: 'width over gamma', value: width('found') / gamma },
      {
        quantity: 'width over the yardstick',
        value: width('found') / width('hull'),
        range: [0, 1] as const,
      },
    ];
  };
  return { label, n, measure };
}

const powerLaws = (): [label: string, law: KnownLaw, gamma: number][] => [
  ['Pareto 2', pareto({ alpha: 2 }), 1 / 2],
  ['Fréchet 2', frechet({ alpha: 2 }), 1 / 2],
  ['Burr 2, rho -1', burr({ alpha: 2, rho: -1 }), 1 / 2],
  ['Burr 2, rho -0.5', burr({ alpha: 2, rho: -0.5 }), 1 / 2],
  ['Student 3', student({ degreesOfFreedom: 3 }), 1 / 3],
  ['Student 4', student({ degreesOfFreedom: 4 }), 1 / 4],
  ['Student 6', student({ degreesOfFreedom: 6 }), 1 / 6],
  ['GPD 0.3', generalizedPareto({ gamma: 0.3 }), 0.3],
  ['Burr 1, rho -0.75', burr({ alpha: 1, rho: -0.75 }), 1],
  ['Student 5', student({ degreesOfFreedom: 5 }), 1 / 5],
  ['GPD 0.4', generalizedPareto({ gamma: 0.4 }), 0.4],
];

/** What the verdict says of tails and moments, and the coverage of the default tail index. */
export const tailSuites: TailSuite[] = [
  {
    name: 'tail-verdict',
    cells: () => [...ordinaryLaws, ...furtherLaws].map((law) => verdictCell(law, 10_000)),
  },
  {
    name: 'tail-index',
    cells: () =>
      [3000, 20_000, 1_000_000].flatMap((n) => powerLaws().map((law) => indexCell(...law, n))),
  },
];

export const isMet = ({ value, range }: TailMeasure) =>
  !range || (range[0] <= value && value <= range[1]);

/** Prints one table for each suite, and returns whether all measures lie where they must. */
export function printTails(replications: number, only = '', suites = tailSuites): boolean {
  let allMet = true;
  for (const { name, cells } of suites) {
    console.log(`\n## ${name}, in percent`);
    cells()
      .filter(({ label }) => label.includes(only))
      .forEach(({ label, n, measure }, row) => {
        const measures = measure(replications);
        const met = measures.every(isMet);
        allMet &&= met;
        if (row === 0)
          printTable(['Law', 'n', ...measures.map(({ quantity }) => quantity), 'Target']);
        printRow([
          label,
          n,
          ...measures.map(({ value }) => percent(value)),
          met ? 'met' : '**missed**',
        ]);
      });
  }
  return allMet;
}
