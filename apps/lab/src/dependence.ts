// The size of the tests of independence, and the coverage of the extremal index.
import { extremalIndex, frechet, ljungBox, runsTest, runStudy } from 'paretian';
import { normal, stable, student, type Estimator, type StudySampler } from 'paretian';
import { adHoc } from './simulation/ad-hoc.js';
import { percent, printRow, printTable } from './simulation/markdown.js';

const replications = 2000;
const FORMS = ['values', 'squares', 'ranks', 'absolute-ranks'] as const;

const outcomesOf = (test: Estimator) =>
  adHoc(['pValue', 'farOut', 'warned'], (sample) => {
    const { estimates, warnings } = test.estimate(sample);
    const pValue = estimates.pValue?.value ?? 1;
    return { pValue, farOut: Number(pValue < 0.001), warned: Number(warnings.length > 0) };
  });

/** How often each test rejects independent data at 5% and at 0.1%, and how often it warns. */
async function printSizes(): Promise<void> {
  const laws = {
    normal: normal(),
    'Student 5': student({ degreesOfFreedom: 5 }),
    'Student 3': student({ degreesOfFreedom: 3 }),
    'stable 1.7': stable({ alpha: 1.7 }),
    'stable 1.2': stable({ alpha: 1.2 }),
  };
  const labels = [...FORMS, 'runs'];
  const estimators = [...FORMS.map((of) => ljungBox.with({ of })), runsTest].map((test, i) => ({
    estimator: outcomesOf(test),
    label: labels[i],
  }));
  printTable(['Law', 'n', ...labels]);
  for (const [label, law] of Object.entries(laws)) {
    for (const n of [250, 2500]) {
      const { rows } = await runStudy({
        laws: [{ law, label }],
        sizes: [n],
        estimators,
        replications,
      });
      const cells = labels.map((test) => {
        const [{ rejectionRate }, farOut, { mean }] = rows.filter((row) => row.estimator === test);
        const warned = mean?.value ? ` (${percent(mean.value)})` : '';
        return `${percent(rejectionRate?.value)} / ${percent(farOut.mean?.value)}${warned}`;
      });
      printRow([label, n, ...cells]);
    }
  }
}

/** Xₜ = max((1 − theta) Xₜ₋₁, theta Zₜ) on unit Frechet noise has extremal index theta. */
const maxAutoregressive = (theta: number): StudySampler => ({
  truth: { theta },
  sample(n, { seed }) {
    const series = frechet({ alpha: 1 }).sample(n, { seed });
    for (let t = 1; t < n; t++)
      series[t] = Math.max((1 - theta) * series[t - 1], theta * series[t]);
    return series;
  },
});

async function printCoverage(): Promise<void> {
  const { rows } = await runStudy({
    laws: [0.1, 0.25, 0.5, 0.75, 1].map((theta) => ({
      law: maxAutoregressive(theta),
      label: String(theta),
    })),
    sizes: [500, 5000],
    estimators: [{ estimator: extremalIndex, quantities: ['theta'] }],
    replications,
  });
  printTable(
    ['theta', 'n', 'Mean estimate', 'Coverage'],
    rows.map((row) => [
      row.law,
      row.size,
      row.mean?.value.toFixed(3),
      percent(row.coverage?.value),
    ]),
  );
}

await printSizes();
await printCoverage();
