import {
  analyze,
  createSample,
  expectedShortfall,
  medianOfSorted,
  ParetianError,
  valueAtRisk,
  type Interval,
  type Recommendation,
} from 'paretian';
import { percent, printRow, printTable } from '../simulation/markdown.js';
import {
  furtherLaws,
  ordinaryLaws,
  trueShortfall,
  trueValueAtRisk,
  type TrialLaw,
} from './laws.js';

/** One recommended figure to try, with what it must reach. */
export interface Question {
  readonly measure: 'valueAtRisk' | 'expectedShortfall';
  readonly probability: number;
  readonly n: number;
  readonly leastCoverage: number;
  /** The median factor by which the figure may be off. */
  readonly mostError?: number;
}

export const QUESTIONS: readonly Question[] = [
  { measure: 'valueAtRisk', probability: 0.99, n: 10_000, leastCoverage: 0.92, mostError: 1.2 },
  { measure: 'expectedShortfall', probability: 0.99, n: 10_000, leastCoverage: 0.88 },
  { measure: 'valueAtRisk', probability: 0.999, n: 10_000, leastCoverage: 0.92, mostError: 1.2 },
  { measure: 'valueAtRisk', probability: 0.9999, n: 10_000, leastCoverage: 0.85, mostError: 1.5 },
  { measure: 'valueAtRisk', probability: 0.999, n: 1000, leastCoverage: 0.85 },
];

/** On clean power tails, an interval may be this much wider than that of a GPD on the top tenth. */
export const MOST_WIDTH = 2;

const FIRST_SEED = 20_261_224;

const median = (values: number[]) => medianOfSorted(Float64Array.from(values).sort());
const widthOf = (interval?: Interval) => (interval ? interval.upper - interval.lower : Infinity);

/** The same choice without the rest of an analysis, which takes ten times as long. */
export function byAutoModel(values: Float64Array, { measure, probability }: Question) {
  try {
    const estimator = { valueAtRisk, expectedShortfall }[measure];
    const { value, interval } = estimator.estimate(values, { model: 'auto', probability }).estimates
      .risk;
    return interval && { value, interval };
  } catch (error) {
    if (error instanceof ParetianError) return undefined;
    throw error;
  }
}

/** What `analyze` recommends. The models that cannot win are left out, to save time. */
export const byAnalysis = (values: Float64Array, { measure, probability }: Question) =>
  analyze(values, { laws: [], probability, models: ['empirical', 'gpd'] }).recommended[measure];

/** How the answers to one question hold on samples of one law. No answer counts as a miss. */
export function tryQuestion(
  law: TrialLaw,
  question: Question,
  replications: number,
  answer: (
    values: Float64Array,
    question: Question,
  ) => Pick<Recommendation, 'value' | 'interval'> | undefined,
) {
  const { measure, probability, n } = question;
  const truth = (measure === 'valueAtRisk' ? trueValueAtRisk : trueShortfall)(law, probability);
  const isClean = measure === 'valueAtRisk' && /^(Pareto|Student) [\d.]+$/.test(law.label);
  const trials = Array.from({ length: replications }, (_, i) => {
    const values = law.sample(n, { seed: FIRST_SEED + i });
    const plain =
      isClean && valueAtRisk.estimate(createSample(values), { model: 'gpd', probability });
    return {
      found: answer(values, question),
      plain: plain ? plain.estimates.risk.interval : undefined,
    };
  });
  const share = (holds: (trial: (typeof trials)[number]) => unknown) =>
    trials.filter(holds).length / replications;
  return {
    noAnswer: share(({ found }) => !found),
    coverage: share(
      ({ found }) => found && found.interval.lower <= truth && truth <= found.interval.upper,
    ),
    error: median(
      trials.map(({ found }) =>
        found ? Math.max(found.value / truth, truth / found.value) : Infinity,
      ),
    ),
    width: isClean
      ? median(trials.map(({ found }) => widthOf(found?.interval))) /
        median(trials.map(({ plain }) => widthOf(plain)))
      : undefined,
  };
}

/** Prints one table for each question, and returns whether all reached what they must. */
export function printRecommended(replications: number, only: string, isWhole: boolean): boolean {
  const laws = [...ordinaryLaws, ...furtherLaws].filter(({ label }) => label.includes(only));
  let allMet = true;
  for (const question of QUESTIONS) {
    const { measure, probability, n, leastCoverage, mostError = Infinity } = question;
    const name = measure === 'valueAtRisk' ? 'value at risk' : 'shortfall';
    console.log(
      `\n## Recommended ${Number((100 * probability).toPrecision(6))}% ${name}, n = ${n}`,
    );
    printTable(['Law', 'No answer, %', 'Coverage, %', 'Median error', 'Relative width', 'Target']);
    for (const law of laws.filter(({ alpha }) => measure === 'valueAtRisk' || alpha > 2)) {
      const answer = isWhole ? byAnalysis : byAutoModel;
      const { noAnswer, coverage, error, width } = tryQuestion(law, question, replications, answer);
      const met = coverage >= leastCoverage && error <= mostError && (width ?? 0) <= MOST_WIDTH;
      allMet &&= met;
      const figures = [percent(noAnswer), percent(coverage), error.toFixed(2), width?.toFixed(2)];
      printRow([law.label, ...figures, met ? 'met' : '**missed**']);
    }
  }
  return allMet;
}
