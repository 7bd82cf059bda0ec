// Measures the coverage of intervals and the size and power of tests, against their targets.
import { parseArgs } from 'node:util';
import { percent, printRow, printTable } from './simulation/markdown.js';
import { measure } from './targets/cell.js';
import { suites } from './targets/suites.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { replications: { type: 'string' }, only: { type: 'string', default: '' } },
});
const unknown = positionals.find((name) => !suites.some((suite) => suite.name === name));
if (unknown !== undefined) {
  console.error(`No suite is called ${unknown}: ${suites.map(({ name }) => name).join(', ')}.`);
  process.exit(2);
}

for (const { name, cells } of suites) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  console.log(`\n## ${name}`);
  printTable(['Case', 'n', 'Samples', 'No answer, %', 'Share, % (mean squared error)', 'Target']);
  for (const cell of cells().filter(({ label }) => label.includes(values.only))) {
    const replications = Number(values.replications ?? cell.replications ?? 2000);
    const { measures, noAnswer } = await measure(cell, replications);
    const shares = measures.map(({ quantity, share, meanSquaredError: error }) =>
      [quantity, percent(share), ...(error ? [`(${error.toPrecision(2)})`] : [])].join(' '),
    );
    const [least, most] = cell.range ?? [0, 1];
    const met = measures.every(({ share }) => least <= share && share <= most);
    if (!met) process.exitCode = 1;
    const verdict = cell.range ? (met ? 'met' : '**missed**') : '';
    printRow([cell.label, cell.n, replications, percent(noAnswer), shares.join(', '), verdict]);
  }
}
