// Prints, as Markdown, how the value at risk of each model does on the S&P 500, plain and filtered.
// An argument sets the probability, 0.99 by default. `--quick` refits a tenth as often.
import { readFileSync } from 'node:fs';
import { backtest, logReturns, valueAtRisk, type Backtest } from 'paretian';
import { printRow } from './simulation/markdown.js';

const WINDOW = 1000;
const REFIT_EVERY = process.argv.includes('--quick') ? 200 : 20;
const PROBABILITY = Number(process.argv.slice(2).find((word) => word !== '--quick') ?? 0.99);
const MODELS = {
  '`empirical`': { model: 'empirical' },
  '`weissman`': { model: 'weissman' },
  '`lpy`': { model: 'lpy' },
  '`lpy`, tied': { model: 'lpy', tied: true },
  '`gpd`': { model: 'gpd' },
  '`stable`': { model: 'stable' },
} as const;

function readReturns(): Float64Array {
  // The file may not be redistributed, so it is read where the dev dependency keeps it.
  const file = new URL('../node_modules/vega-datasets/data/sp500-2000.csv', import.meta.url);
  const [header, ...rows] = readFileSync(file, 'utf8').trim().split(/\r?\n/);
  const column = header.split(',').indexOf('adjclose');
  return logReturns(rows.map((row) => Number(row.split(',')[column])));
}

function formatP(pValue: number): string {
  const text = pValue < 0.001 ? '< 0.001' : pValue.toFixed(3);
  return pValue < 0.05 ? `**${text}**` : text;
}

const COLUMNS: Record<string, (result: Backtest) => number | string> = {
  'No forecast': ({ missing }) => missing,
  Expected: ({ kupiec }) => kupiec.expected.toFixed(1),
  Exceeded: ({ kupiec }) => kupiec.observed,
  Rate: ({ kupiec }) => formatP(kupiec.exactPValue),
  Independence: ({ christoffersen }) => formatP(christoffersen.independence.pValue),
  Both: ({ christoffersen }) => formatP(christoffersen.conditionalCoverage.pValue),
  'Mean VaR': ({ meanForecast }) => `${(100 * meanForecast).toFixed(2)}%`,
  'Score × 10⁴': ({ quantileScore }) => (1e4 * quantileScore).toFixed(2),
};

const returns = readReturns();
const headings = ['Model', 'Filter', ...Object.keys(COLUMNS)];
printRow(headings);
printRow(headings.map((_, i) => (i < 2 ? '---' : '--:')));
const notes: string[] = [];
for (const filter of ['none', 'garch'] as const) {
  for (const [label, options] of Object.entries(MODELS)) {
    const result = backtest(returns, {
      estimator: valueAtRisk.with(options),
      filter,
      tail: 'lower',
      probability: PROBABILITY,
      window: WINDOW,
      refitEvery: REFIT_EVERY,
    });
    printRow([label, filter, ...Object.values(COLUMNS).map((cell) => cell(result))]);
    notes.push(...result.warnings.map(({ message }) => `- ${label}, ${filter}: ${message}`));
  }
}
console.log(`\n${notes.join('\n')}`);
