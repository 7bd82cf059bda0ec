import type { AnyAnalysis } from '@paretian/analysis';
import { LEADING_MEASURES, MEASURE_NAMES } from '../answer.js';
import { stepsName } from '../forecast-words.js';
import { formatPercent, roundEstimate } from '../numbers.js';
import { asidesOf, riskNotesOf, riskRowsOf } from '../risk-rows.js';
import { capitalized } from '../tables.js';
import { intervalOf } from './fits.js';
import { INDENT, wrap } from './layout.js';
import { padded } from './table.js';

/** Both measures at each probability and horizon, side by side or, on a narrow screen, in turn. */
export function riskRowsBlock(analysis: AnyAnalysis, width: number): string[] {
  const rows = riskRowsOf(analysis);
  if (rows.length === 0) return [];
  const lines = [
    ['Horizon', ...LEADING_MEASURES.map((measure) => capitalized(MEASURE_NAMES[measure]))],
    ...rows.flatMap((row) => [
      [
        `${stepsName(row.horizon)} at ${formatPercent(row.probability)}`,
        ...LEADING_MEASURES.map((measure) => {
          const figure = row[measure];
          return figure ? roundEstimate(figure).value + intervalOf(figure) : 'no reliable figure';
        }),
      ],
      ...asidesOf(row).map(({ label, cells }) => [INDENT + label, ...cells]),
    ]),
  ];
  const [labels, ...columns] = lines[0].map((_, i) =>
    padded(
      lines.map((cells) => cells[i]),
      'padEnd',
    ),
  );
  const tableOf = (shown: string[][]) =>
    labels.map(
      (label, i) => INDENT + [label, ...shown.map((cells) => cells[i])].join('  ').trimEnd(),
    );
  const table = tableOf(columns);
  const fits = table.every((line) => line.length <= width);
  const { garch, options } = analysis;
  const subject = garch ? 'Risk from now' : 'Risk';
  return [
    ...wrap(
      `${subject} by horizon and probability, with ${formatPercent(options.confidence)} intervals`,
      width,
    ),
    ...(fits ? table : columns.flatMap((cells) => tableOf([cells]))),
    ...riskNotesOf(analysis).flatMap((note) => wrap(note, width, INDENT)),
  ];
}
