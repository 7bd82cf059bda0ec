import type { AnyAnalysis } from '@paretian/analysis';
import { LEADING_MEASURES, MEASURE_NAMES } from '../answer.js';
import { stepsName } from '../forecast-words.js';
import { formatPercent } from '../numbers.js';
import { asidesOf, riskNotesOf, riskRowsOf } from '../risk-rows.js';
import { capitalized } from '../tables.js';
import {
  estimateCells,
  intervalHeading,
  note,
  numeral,
  table,
  withFlags,
  type Section,
} from './blocks.js';
import { markup } from './template.js';

/** The recommended figures at each probability and horizon. */
export function riskRowsSection(analysis: AnyAnalysis): Section | undefined {
  const rows = riskRowsOf(analysis);
  if (rows.length === 0) return undefined;
  const interval = intervalHeading(analysis.options.confidence);
  const headings = LEADING_MEASURES.flatMap((measure) => [
    capitalized(MEASURE_NAMES[measure]),
    interval,
  ]);
  const lines = rows.flatMap((row) => [
    {
      label: `${stepsName(row.horizon)} at ${formatPercent(row.probability)}`,
      cells: LEADING_MEASURES.flatMap((measure) => estimateCells(row[measure])),
      isMarked: row.horizon > 1,
    },
    ...asidesOf(row).map(({ label, cells }) => ({
      label: '',
      meaning: label,
      cells: cells.flatMap((cell) => [markup`<small>${numeral(cell)}</small>`, '']),
    })),
  ]);
  return {
    id: 'horizons',
    heading: 'Risk by horizon and probability',
    body: [
      table(['Horizon', ...headings], lines),
      riskNotesOf(analysis).map((text) => note(withFlags(text))),
    ],
  };
}
