import { cpSync, mkdirSync, mkdtempSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root, type Block } from './collect.js';

/** The quantiles of a law at n probabilities, in a mixed order. */
const mixed = (n, quantile) =>
  Array.from({ length: n }, (_, i) => quantile((((i * i * 30 + i * 7919) % n) + 0.5) / n));

function dataFiles() {
  const claims = mixed(1500, (p) => 1000 / Math.sqrt(1 - p));
  const returns = mixed(1500, (p) => (0.01 * (2 * p - 1)) / Math.sqrt(2 * p * (1 - p)));
  const requests = mixed(6000, (p) => p).map((p, i) =>
    i % 7 < 3
      ? `search,${(40 / (1 - p) ** 0.4).toFixed(1)}`
      : `login,${(20 - 30 * Math.log(1 - p)).toFixed(1)}`,
  );
  let price = 100;
  const day = (i) => new Date(Date.UTC(2020, 0, 1 + i)).toISOString().slice(0, 10);
  const largest = Array.from({ length: 10_001 }, (_, i) => `5000000,${Math.sqrt(5e6 / (i + 1))}`);
  return {
    'claims.csv': ['loss', ...claims],
    'returns.csv': ['return', ...returns],
    'prices.csv': ['date,close', ...returns.map((x, i) => `${day(i)},${(price *= Math.exp(x))}`)],
    'stocks.csv': [
      'date,symbol,close',
      ...returns.map((x, i) => `${day(i >> 1)},${i % 2 ? 'AAA' : 'BBB'},${100 * Math.exp(x)}`),
    ],
    'requests.csv': ['service,ms', ...requests],
    'regions.csv': [
      'region,service,ms',
      ...claims.map((x, i) => `${i % 3 ? 'eu' : 'us'},${i % 2 ? 'search' : 'login'},${x / 50}`),
    ],
    'largest.csv': ['n,loss', ...largest],
  };
}

/** A user's project in a new folder: the built packages, and the files that the examples name. */
export function createProject(blocks: Block[]): string {
  const folder = mkdtempSync(join(tmpdir(), 'paretian-examples-'));
  mkdirSync(join(folder, 'node_modules/@paretian'), { recursive: true });
  for (const name of readdirSync(join(root, 'packages'))) {
    const link = join(folder, 'node_modules', name === 'paretian' ? '' : '@paretian', name);
    symlinkSync(join(root, 'packages', name), link, 'junction');
  }
  writeProjectFiles(folder, blocks);
  return folder;
}

/** Writes the manifest, and the files that the examples name. */
export function writeProjectFiles(folder: string, blocks: Block[]): void {
  const write = (name, text) => writeFileSync(join(folder, name), text);
  write('package.json', '{ "type": "module" }');
  for (const [name, lines] of Object.entries(dataFiles())) write(name, lines.join('\n'));
  for (const name of ['sp500-2000.csv', 'seattle-weather.csv', 'flights-200k.json']) {
    cpSync(join(root, 'apps/lab/node_modules/vega-datasets/data', name), join(folder, name));
  }
  for (const place of ['.', 'docs/examples']) {
    cpSync(join(root, 'docs/examples'), join(folder, place), { recursive: true });
  }
  for (const { code } of blocks) {
    const name = /^\/\/ ([\w-]+\.mjs)\n/.exec(code)?.[1];
    if (name) write(name, code);
  }
}
