import { createRandom } from '@paretian/numerics';
import { createSample, extremalIndex, ljungBox, normal, runsTest, stable, student } from 'paretian';

const REPLICATIONS = 2000;
const FORMS = ['values', 'squares', 'ranks', 'absolute-ranks'] as const;

const percent = (count: number, total = REPLICATIONS) => ((100 * count) / total).toFixed(1);
const printRow = (cells: readonly (string | number)[]) => {
  console.log(`| ${cells.join(' | ')} |`);
};

function printHeader(cells: readonly string[]): void {
  console.log();
  printRow(cells);
  printRow(cells.map(() => '---'));
}

/** How often each test rejects independent data at 5% and at 0.1%, and how often it warns. */
function printSizes(): void {
  const laws = {
    normal: normal(),
    'Student 5': student({ degreesOfFreedom: 5 }),
    'Student 3': student({ degreesOfFreedom: 3 }),
    'stable 1.7': stable({ alpha: 1.7 }),
    'stable 1.2': stable({ alpha: 1.2 }),
  };
  const tests = [...FORMS.map((of) => ljungBox.with({ of })), runsTest];
  printHeader(['Law', 'n', ...FORMS, 'runs']);
  let seed = 0;
  for (const [name, law] of Object.entries(laws)) {
    for (const n of [250, 2500]) {
      const tallies = tests.map(() => ({ rejected: 0, farOut: 0, warned: 0 }));
      for (let run = 0; run < REPLICATIONS; run++) {
        const sample = createSample(law.sample(n, { seed: ++seed }));
        tests.forEach((test, i) => {
          const { estimates, warnings } = test.estimate(sample);
          tallies[i].rejected += +(estimates.pValue.value < 0.05);
          tallies[i].farOut += +(estimates.pValue.value < 0.001);
          tallies[i].warned += +(warnings.length > 0);
        });
      }
      const cells = tallies.map(
        ({ rejected, farOut, warned }) =>
          `${percent(rejected)} / ${percent(farOut)}${warned ? ` (${percent(warned)})` : ''}`,
      );
      printRow([name, n, ...cells]);
    }
  }
}

/** Xₜ = max((1 − theta) Xₜ₋₁, theta Zₜ) on unit Frechet noise has extremal index theta. */
function printCoverage(): void {
  const random = createRandom(1);
  printHeader(['theta', 'n', 'Mean estimate', 'Coverage']);
  for (const theta of [0.1, 0.25, 0.5, 0.75, 1]) {
    for (const n of [500, 5000]) {
      let sum = 0;
      let covered = 0;
      for (let run = 0; run < REPLICATIONS; run++) {
        const series = new Float64Array(n);
        series[0] = 1 / random.exponential();
        for (let t = 1; t < n; t++) {
          series[t] = Math.max((1 - theta) * series[t - 1], theta / random.exponential());
        }
        const { value, interval } = extremalIndex.estimate(series).estimates.theta;
        sum += value;
        if (interval && interval.lower <= theta && theta <= interval.upper) covered++;
      }
      printRow([theta, n, (sum / REPLICATIONS).toFixed(3), percent(covered)]);
    }
  }
}

printSizes();
printCoverage();
