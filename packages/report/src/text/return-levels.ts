import type { AnyAnalysis } from '@paretian/analysis';
import { formatPercent, roundEstimate } from '../numbers.js';
import { describeSpan, routesOf } from '../return-levels.js';
import { intervalOf } from './fits.js';
import { INDENT, wrap } from './layout.js';
import { padded } from './table.js';

/** The levels of each route side by side, or one under the other where the screen is narrow. */
export function returnLevelBlock(analysis: AnyAnalysis, width: number): string[] {
  const routes = routesOf(analysis);
  if (!analysis.returnLevels || routes.length === 0) return [];
  const periods = padded(
    ['Years', ...routes[0].levels.map(({ period }) => `${period}`)],
    'padStart',
  );
  const columns = routes.map(({ label, levels }) => {
    const values = padded(
      levels.map((level) => roundEstimate(level).value),
      'padStart',
    );
    return padded([label, ...levels.map((level, i) => values[i] + intervalOf(level))], 'padEnd');
  });
  const tableOf = (shown: string[][]) =>
    periods.map(
      (period, i) => INDENT + [period, ...shown.map((cells) => cells[i])].join('   ').trimEnd(),
    );
  const table = tableOf(columns);
  const fits = table.every((line) => line.length <= width);
  const span = describeSpan(analysis.returnLevels.years);
  const confidence = formatPercent(analysis.options.confidence);
  return [
    ...wrap(`Return levels from ${span}, with ${confidence} intervals`, width),
    ...(fits ? table : columns.flatMap((cells) => tableOf([cells]))),
    ...routes.flatMap(({ basis }) => wrap(basis, width, INDENT)),
  ];
}
