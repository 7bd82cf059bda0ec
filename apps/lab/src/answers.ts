// Measures how the answers of an analysis hold on data that break each method's assumptions.
import { parseArgs } from 'node:util';
import { dependenceSuite } from './answers/dependence.js';
import { maximaSuite } from './answers/maxima.js';
import { peaksSuite } from './answers/peaks.js';
import { printRecommended } from './answers/recommended.js';
import { stabilitySuite } from './answers/stability.js';
import { printTails, tailSuites } from './answers/tails.js';
import type { TargetSuite } from './targets/cell.js';
import { checkNames, printSuite } from './targets/run.js';

const suites: TargetSuite[] = [dependenceSuite, stabilitySuite, maximaSuite, peaksSuite];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    replications: { type: 'string', default: '1000' },
    only: { type: 'string', default: '' },
    // Takes each recommended figure from a whole analysis.
    whole: { type: 'boolean', default: false },
  },
});
checkNames(positionals, ['recommended', ...[...suites, ...tailSuites].map(({ name }) => name)]);
const isWanted = (name: string) => positionals.length === 0 || positionals.includes(name);
const replications = Number(values.replications);

const met = [!isWanted('recommended') || printRecommended(replications, values.only, values.whole)];
for (const suite of suites.filter(({ name }) => isWanted(name))) {
  met.push(await printSuite(suite, values.only, () => replications));
}
const tails = tailSuites.filter(({ name }) => isWanted(name));
met.push(printTails(replications, values.only, tails));
if (met.includes(false)) process.exitCode = 1;
