// Fuzzes the file reader: known values must be read exactly or refused, and any other input must
// give a result or a ParetianError, within the caps on time and memory. Large tables must be read
// by the fast path exactly as by the general reader.
import { parseArgs } from 'node:util';
import { familyOf } from './fuzz-files/cases.js';
import { Sandbox } from './fuzz-files/sandbox.js';
import { printTable } from './simulation/markdown.js';

const { values: flags } = parseArgs({
  options: {
    seconds: { type: 'string', default: '60' },
    seed: { type: 'string', default: '1' },
    case: { type: 'string' },
    only: { type: 'string' },
  },
});
const [seconds, seed, first] = [flags.seconds, flags.seed, flags.case ?? 0].map(Number);
const noCases = () => ({ read: 0, refused: 0, warned: 0, fault: 0 });
const counts = {
  known: noCases(),
  damaged: noCases(),
  packed: noCases(),
  long: noCases(),
  large: noCases(),
  'json-lines': noCases(),
};
const families = Object.keys(counts);
if (
  !families.includes(flags.only ?? 'known') ||
  !(seconds > 0) ||
  ![seed, first].every((value) => Number.isSafeInteger(value) && value >= 0)
) {
  console.error(
    `Usage: npm run lab -- fuzz-files [--seconds N] [--seed S] [--case INDEX] [--only ${families.join('|')}]`,
  );
  process.exit(2);
}

const sandbox = new Sandbox();
const isSingle = flags.case !== undefined;
const end = performance.now() + 1000 * seconds;
let index = first;
do {
  while (flags.only && !isSingle && familyOf(index) !== flags.only) index++;
  const { verdict, detail } = await sandbox.run(seed, index);
  counts[familyOf(index)][verdict]++;
  if (verdict === 'fault') process.exitCode = 1;
  if (verdict === 'fault' || isSingle) console.log(`--seed ${seed} --case ${index}: ${detail}`);
  index++;
} while (!isSingle && performance.now() < end);
sandbox.stop();

printTable(
  ['Files', 'Read', 'Refused', 'Misread with a warning', 'Faults'],
  Object.entries(counts).map(([family, row]) => [family, ...Object.values(row).map(String)]),
);
console.log(`Peak memory: ${sandbox.peakMegabytes.toFixed(0)} MB.`);
