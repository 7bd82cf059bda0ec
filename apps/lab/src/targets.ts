// Measures the coverage of intervals and the size and power of tests, against their targets.
import { parseArgs } from 'node:util';
import { checkNames, printSuite } from './targets/run.js';
import { suites } from './targets/suites.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { replications: { type: 'string' }, only: { type: 'string', default: '' } },
});
checkNames(
  positionals,
  suites.map(({ name }) => name),
);

for (const suite of suites) {
  if (positionals.length > 0 && !positionals.includes(suite.name)) continue;
  const met = await printSuite(suite, values.only, (own = 2000) =>
    Number(values.replications ?? own),
  );
  if (!met) process.exitCode = 1;
}
