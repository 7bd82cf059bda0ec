import { runSuite } from './harness.js';
import { formatHeading, formatSuite } from './report.js';
import { aggregateSuite } from './suites/aggregate.js';
import { analyzeSuite } from './suites/analyze.js';
import { backtestSuite } from './suites/backtest.js';
import { familiesSuite } from './suites/families.js';
import { compareFitsSuite } from './suites/compare-fits.js';
import { runFilesSuite } from './suites/files.js';
import { garchSuite } from './suites/garch.js';
import { gevSuite } from './suites/gev.js';
import { gpdSuite } from './suites/gpd.js';
import { hillSuite } from './suites/hill.js';
import { kSelectionSuite } from './suites/k-selection.js';
import { runLargeFileSuite } from './suites/large-file.js';
import { runPortfolioSuite } from './suites/portfolio.js';
import { powerLawSuite } from './suites/power-law.js';
import { stableLawSuite } from './suites/stable-law.js';
import { stableMleSuite } from './suites/stable-mle.js';
import { runStartSuite } from './suites/start.js';
import { runStudySuite } from './suites/study.js';

const suites = [
  stableLawSuite,
  stableMleSuite,
  hillSuite,
  gpdSuite,
  gevSuite,
  familiesSuite,
  kSelectionSuite,
  garchSuite,
  backtestSuite,
  powerLawSuite,
  aggregateSuite,
  analyzeSuite,
  compareFitsSuite,
];

/** These time a whole study or command, and write their own table. */
const wholeRuns = {
  study: runStudySuite,
  start: runStartSuite,
  files: runFilesSuite,
  'large-file': runLargeFileSuite,
  portfolio: runPortfolioSuite,
};

const words = process.argv.slice(2).filter((word) => word !== '--');
const quick = words.includes('--quick');
const chosen = words.filter((word) => word !== '--quick');
const names = [...suites.map(({ name }) => name), ...Object.keys(wholeRuns)];
const unknown = chosen.find((word) => !names.includes(word));

if (unknown !== undefined) {
  console.error(`There is no suite or flag "${unknown}".`);
  console.error(`Usage: npm run bench -- [${names.join('] [')}] [--quick]`);
  process.exit(2);
}

console.log(formatHeading());
for (const suite of suites.filter(({ name }) => chosen.length === 0 || chosen.includes(name))) {
  const onProgress = (step: string) => {
    console.error(`${suite.name}: ${step}`);
  };
  const result = runSuite(suite, { quick, onProgress });
  console.log(`\n${formatSuite(result)}`);
  if (result.measurements.some(({ ours }) => typeof ours === 'string')) process.exitCode = 1;
}
for (const [name, run] of Object.entries(wholeRuns)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  const onProgress = (step: string) => {
    console.error(`${name}: ${step}`);
  };
  console.log(`\n${run({ quick, onProgress })}`);
}
