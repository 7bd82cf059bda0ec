// Prints packages/stable-params/src/stability/null-table.generated.ts.
import { SIZES } from './stability-table/grid.js';
import { simulate } from './stability-table/simulate.js';
import { printTable, tabulate } from './stability-table/tabulate.js';

console.log(printTable(SIZES.map((n) => tabulate(simulate(n)))));
