import {
  burr,
  defaultTailIndex,
  defineEstimator,
  frechet,
  hill,
  medianOfSorted,
  pareto,
  runStudy,
  stable,
  student,
  type Estimator,
  type Law,
  type StudyRow,
} from 'paretian';

export const SIZES = [500, 3000, 20_000];

function oneSided(label: string, alpha: number, law: Law) {
  return { label, law, truth: { gamma: 1 / alpha } };
}

/** Centred on the sample's median, as in an analysis. The laws are symmetric, so one tail tells all. */
function twoSided(label: string, alpha: number, law: Law) {
  function sample(n: number, { seed }: { seed: number }) {
    const values = law.sample(n, { seed });
    const median = medianOfSorted(values.toSorted());
    return values.map((x) => x - median);
  }
  return { label, law: { sample }, truth: { gamma: 1 / alpha } };
}

export const OTHER_LAWS = [
  oneSided('Pareto 2', 2, pareto({ alpha: 2 })),
  oneSided('Fréchet 2', 2, frechet({ alpha: 2 })),
  ...[1, 0.5].map((rate) => oneSided(`Burr 2, rho −${rate}`, 2, burr({ alpha: 2, rho: -rate }))),
  ...[2, 3, 4].map((df) => twoSided(`Student ${df}`, df, student({ degreesOfFreedom: df }))),
];
const STABLE_LAWS = [1.2, 1.5, 1.8].map((alpha) =>
  twoSided(`stable ${alpha}`, alpha, stable({ alpha })),
);
export const LAWS = [...OTHER_LAWS, ...STABLE_LAWS];

export const analysisDefault = defineEstimator({
  name: 'default',
  kind: 'tail-index',
  summary: 'The tail index of an analysis.',
  needs: 'sample',
  options: {},
  quantities: { gamma: hill.quantities.gamma },
  estimate({ sample }) {
    const { gamma } = defaultTailIndex(sample).estimates;
    return { estimates: { gamma } };
  },
});

export interface Score {
  /** The root mean squared relative error of gamma, over the samples with an answer. */
  error: number;
  /** Of all samples, so that no answer is a miss; NaN for a method without intervals. */
  coverage: number;
  noAnswer: number;
}

/** Runs the methods on every law at one size, and gives the score of a method on a law. */
export async function scoreMethods(
  methods: readonly { label: string; estimator: Estimator }[],
  run: { size: number; replications: number; seed: number },
) {
  const { rows } = await runStudy({
    laws: LAWS,
    sizes: [run.size],
    estimators: methods.map((method) => ({ ...method, quantities: ['gamma'] })),
    replications: run.replications,
    seed: run.seed,
    pitman: false,
  });
  const scores = new Map(rows.map((row) => [`${row.estimator} on ${row.law}`, scoreOf(row)]));
  return (method: string, law: string): Score => {
    const score = scores.get(`${method} on ${law}`);
    if (!score) throw new Error(`The study has no row for ${method} on ${law}.`);
    return score;
  };
}

function scoreOf({
  meanSquaredError,
  truth = NaN,
  coverage,
  noInterval,
  noAnswer,
}: StudyRow): Score {
  return {
    error: Math.sqrt(meanSquaredError?.value ?? NaN) / truth,
    coverage: (coverage?.value ?? NaN) * (1 - (noInterval?.value ?? 0)),
    noAnswer: noAnswer.value,
  };
}
