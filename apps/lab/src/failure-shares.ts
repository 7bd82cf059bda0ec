// Prints, as Markdown, how often the published estimators have no answer on symmetric stable
// samples, and how far off they are when they have one. `--quick` draws a tenth of the samples.
import {
  berred,
  hill,
  lpyTail,
  mittnikRachev,
  ParetianError,
  pengQi,
  pickands,
  quantileRatio,
  runStudy,
  stable,
  type Estimator,
  type StudyMeasure,
  type StudyRow,
} from 'paretian';
import { adHoc } from './simulation/ad-hoc.js';
import { percent, printTable } from './simulation/markdown.js';
import { seededFrom } from './simulation/seeded-from.js';

const N = 10_000;
const SAMPLES = process.argv.includes('--quick') ? 100 : 1000;
const SETTINGS = [1.3, 1.5, 1.7].flatMap((alpha) => [50, 200].map((k) => ({ alpha, k })));
const METHODS: Record<string, Estimator> = {
  '`hill`': hill,
  '`pickands`': pickands,
  '`berred`': berred,
  '`quantile-ratio`': quantileRatio,
  '`mittnik-rachev`': mittnikRachev,
  '`mittnik-rachev`, tied': mittnikRachev.with({ tied: true }),
  '`peng-qi`': pengQi,
  '`peng-qi`, tied': pengQi.with({ tied: true }),
};

/** 1 where the Li-Peng-Yang tail of a Peng-Qi fit is refused or flagged, else 0. */
const instability = (fit: Estimator, k: number) =>
  adHoc(['unstable'], (sample) => {
    const result = fit.estimate(sample, { k, tail: 'absolute' });
    try {
      return { unstable: Number(lpyTail(result).warnings.length > 0) };
    } catch (error) {
      if (error instanceof ParetianError) return { unstable: 1 };
      throw error;
    }
  });

async function simulate({ alpha, k }: { alpha: number; k: number }): Promise<StudyRow[]> {
  const estimators = Object.entries(METHODS).flatMap(([label, estimator]) => [
    { label, estimator, options: { k, tail: 'absolute' }, quantities: ['gamma'] },
    ...(estimator.name === pengQi.name
      ? [{ label: `${label} `, estimator: instability(estimator, k) }]
      : []),
  ]);
  const laws = [
    { law: seededFrom(1, stable({ alpha })), label: 'law', truth: { gamma: 1 / alpha } },
  ];
  return (await runStudy({ laws, sizes: [N], estimators, replications: SAMPLES, pitman: false }))
    .rows;
}

const simulated: StudyRow[][] = [];
for (const setting of SETTINGS) simulated.push(await simulate(setting));

function printMeasure(
  title: string,
  quantity: string,
  cell: (row: StudyRow) => string | undefined,
) {
  const rows = simulated[0]
    .map(({ estimator }, i) => [estimator, ...simulated.map((rows) => cell(rows[i]))])
    .filter((row, i) => simulated[0][i].quantity === quantity && !row.includes(undefined));
  console.log(`### ${title}`);
  printTable(['Alpha, k', ...SETTINGS.map(({ alpha, k }) => `${alpha}, ${k}`)], rows);
}

const shareOf = (measure?: StudyMeasure) => measure && `${percent(measure.value)}%`;

console.log(`${SAMPLES} samples of ${N} values, absolute tail.\n`);
printMeasure('Samples with no answer', 'gamma', (row) => shareOf(row.noAnswer));
printMeasure('Median absolute error of gamma', 'gamma', (row) => row.medianError?.value.toFixed(3));
printMeasure('Coverage of the 95% interval', 'gamma', (row) => shareOf(row.coverage));
printMeasure('Fits whose Li-Peng-Yang tail is unstable', 'unstable', (row) => shareOf(row.mean));
