import type { AnyAnalysis } from '@paretian/analysis';
import { describeSpan, levelName, routesOf } from '../return-levels.js';
import { estimateCells, intervalHeading, note, paragraph, table, type Section } from './blocks.js';

const MEANINGS = {
  peaks: 'By peaks, the level is passed by one event in that many years, on average.',
  maxima: 'By maxima, it is passed by the maximum of one block in that many years.',
};

export function returnLevelSection(analysis: AnyAnalysis): Section | undefined {
  const routes = routesOf(analysis);
  if (!analysis.returnLevels || routes.length === 0) return undefined;
  const interval = intervalHeading(analysis.options.confidence);
  const rows = routes[0].levels.map(({ period }, i) => ({
    label: levelName(period),
    cells: routes.flatMap(({ levels }) => estimateCells(levels[i])),
  }));
  const bases = routes.map(({ basis }) => basis).join(' ');
  return {
    id: 'return-levels',
    heading: 'Return levels',
    body: [
      paragraph(`From ${describeSpan(analysis.returnLevels.years)}. ${bases}`),
      table(['Period', ...routes.flatMap(({ label }) => [label, interval])], rows),
      note(routes.map(({ name }) => MEANINGS[name]).join(' ')),
    ],
  };
}
