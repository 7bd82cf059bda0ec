// Prints the tables of docs/measurements/tail-estimators.md: `methods`, `default`, or both.
import { parseArgs } from 'node:util';
import { confirmDefault } from './compare-estimators/default.js';
import { compareMethods } from './compare-estimators/methods.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { replications: { type: 'string' }, 'by-law': { type: 'boolean', default: false } },
});
const replications = values.replications === undefined ? undefined : Number(values.replications);
const tables = new Map([
  ['methods', () => compareMethods(values['by-law'], replications)],
  ['default', () => confirmDefault(replications)],
]);

const unknown = positionals.find((name) => !tables.has(name));
if (unknown !== undefined) {
  console.error(`No table is called ${unknown}: ${[...tables.keys()].join(', ')}.`);
  process.exit(2);
}
for (const [name, print] of tables) {
  if (positionals.length === 0 || positionals.includes(name)) await print();
}
