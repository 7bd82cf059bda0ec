// Fuzzes every estimator, its path and `analyze` with awkward samples and options: each call must
// give a sound result or a ParetianError, within a cap on processor time.
import { parseArgs } from 'node:util';
import { caseOf, targetOf, TARGETS } from './fuzz-estimators/cases.js';
import { Runner } from './fuzz-estimators/runner.js';
import { printTable } from './simulation/markdown.js';

const { values: flags } = parseArgs({
  options: {
    seconds: { type: 'string', default: '60' },
    cap: { type: 'string', default: '20' },
    seed: { type: 'string', default: '1' },
    case: { type: 'string' },
    only: { type: 'string' },
  },
});
const [seconds, cap, seed, first] = [flags.seconds, flags.cap, flags.seed, flags.case ?? 0].map(
  Number,
);
const targets = flags.only?.split(',') ?? TARGETS;
if (
  !targets.every((target) => TARGETS.includes(target)) ||
  !(seconds > 0 && cap > 0) ||
  ![seed, first].every((value) => Number.isSafeInteger(value) && value >= 0)
) {
  console.error(
    'Usage: npm run lab -- fuzz-estimators [--seconds N] [--cap SECONDS] [--seed S] [--case INDEX] [--only NAME,…]',
  );
  process.exit(2);
}

const noCases = () => ({ answered: 0, refused: 0, fault: 0, spent: 0, slowest: 0 });
type Tally = ReturnType<typeof noCases>;
const done = ({ answered, refused, fault }: Tally) => answered + refused + fault;
const load = (tally: Tally) => done(tally) * tally.spent;
const tallies = new Map(targets.map((target) => [target, noCases()]));
const runner = new Runner(cap);

async function run(index: number): Promise<void> {
  const { verdict, detail, seconds: spent } = await runner.run(seed, index);
  if (verdict === 'fault') process.exitCode = 1;
  if (verdict === 'fault' || flags.case !== undefined) {
    console.log(`--seed ${seed} --case ${index}: ${detail} ${JSON.stringify(caseOf(seed, index))}`);
  }
  const tally = tallies.get(targetOf(index)) ?? noCases();
  tally[verdict]++;
  tally.spent += spent;
  tally.slowest = Math.max(tally.slowest, spent);
}

if (flags.case === undefined) {
  const end = performance.now() + 1000 * seconds;
  while (performance.now() < end) {
    // A target that is 100 times slower gets a tenth of the cases.
    const [target, tally] = [...tallies].reduce((a, b) => (load(b[1]) < load(a[1]) ? b : a));
    await run(done(tally) * TARGETS.length + TARGETS.indexOf(target));
  }
  const rows = [...tallies.values()];
  const total = (verdict: 'answered' | 'refused' | 'fault') =>
    rows.reduce((sum, row) => sum + row[verdict], 0);
  printTable(
    ['Target', 'Answered', 'Refused', 'Faults', 'Slowest (s)'],
    [...tallies].map(([target, { answered, refused, fault, slowest }]) => [
      target,
      ...[answered, refused, fault].map(String),
      slowest.toFixed(2),
    ]),
  );
  console.log(
    `${total('answered')} answered, ${total('refused')} refused, ${total('fault')} faults.`,
  );
} else {
  await run(first);
}
runner.stop();
