import { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { student } from 'paretian';
import { runCommand } from '../run-command.js';

const MOST_MEGABYTES = 500;
const START = Date.UTC(2005, 0, 1);
const DAY = 86_400_000;

/** The same prices as a wide and as a long table. They share one factor. */
function writePrices(paths: Record<'wide' | 'long', string>, holdings: number, days: number): void {
  const law = student({ degreesOfFreedom: 4, scale: 0.007 });
  const names = Array.from({ length: holdings }, (_, i) => `S${i + 1}`);
  const prices = names.map(() => 100);
  writeFileSync(paths.wide, `date,${names.join(',')}\n`);
  writeFileSync(paths.long, 'date,symbol,close\n');
  for (let day = 0; day < days; day++) {
    const date = new Date(START + DAY * day).toISOString().slice(0, 10);
    const shocks = law.sample(holdings + 1, { seed: day + 1 });
    const cells = names.map((_, i) =>
      (prices[i] *= Math.exp(shocks[holdings] + shocks[i])).toFixed(4),
    );
    appendFileSync(paths.wide, `${date},${cells.join(',')}\n`);
    appendFileSync(paths.long, cells.map((cell, i) => `${date},${names[i]},${cell}\n`).join(''));
  }
}

/** Analyses a large portfolio with the built command, and measures wall time and peak memory. */
export function runPortfolioSuite(options: {
  quick: boolean;
  onProgress: (step: string) => void;
}): string {
  const folder = mkdtempSync(join(tmpdir(), 'paretian-bench-'));
  const paths = { wide: join(folder, 'wide.csv'), long: join(folder, 'long.csv') };
  const [holdings, days] = options.quick ? [50, 1000] : [500, 5000];
  try {
    writePrices(paths, holdings, days);
    const rows = Object.entries(paths).map(([layout, path]) => {
      options.onProgress(`${layout} table`);
      const flags = [
        '--portfolio',
        'equal',
        '--transform',
        'log-returns',
        '--html',
        join(folder, 'report.html'),
      ];
      const { seconds, megabytes } = runCommand(['analyze', path, ...flags]);
      const verdict = options.quick
        ? 'too small to judge'
        : megabytes < MOST_MEGABYTES
          ? 'met'
          : '**missed**';
      const size = (statSync(path).size / 1e6).toFixed(0);
      return `| ${layout} | ${size} MB | ${seconds.toFixed(1)} s | ${megabytes.toFixed(0)} MB | ${verdict} |`;
    });
    return [
      '## portfolio',
      '',
      `| Table | File | Time | Peak memory | Under ${MOST_MEGABYTES} MB |`,
      '| --- | --- | --- | --- | --- |',
      ...rows,
      '',
      `- \`analyze --portfolio equal --html\` on the prices of ${holdings} holdings over ${days.toLocaleString('en-US')} days.`,
      '- These are wall times and peak resident memory of the whole command, from one run each.',
    ].join('\n');
  } finally {
    rmSync(folder, { recursive: true });
  }
}
