import type { AnyAnalysis, AnyModelName } from '@paretian/analysis';
import { formatPercent, roundEstimate } from '../numbers.js';
import { countOf, modelsOf, riskEstimateOf, type Measure } from '../tables.js';
import { INDENT, printable, wrap } from './layout.js';
import { padded } from './table.js';

/** The measures under each model, side by side. With a filter, those of the next step. */
export function riskBlock(
  analysis: AnyAnalysis,
  measures: readonly Measure[],
  width: number,
): string[] {
  const { garch, options } = analysis;
  const names = {
    valueAtRisk: 'value at risk',
    expectedShortfall: 'exp. shortfall',
    twoSidedDeviation: garch ? 'resid. deviation' : 'deviation',
  };
  const from = `  ${formatPercent(options.confidence)} from`;
  const labels = [
    '',
    ...measures.flatMap((measure) => [
      names[measure],
      from,
      ...['to', 'k'].map((label) => label.padStart(from.length)),
    ]),
  ];
  const columns = modelsOf(analysis).map(({ name: model, label }) => {
    const cells = measures.flatMap((measure) => cellsOf(analysis, measure, model));
    return padded([`${printable(label)} `, ...cells], 'padStart');
  });
  const subject = garch
    ? "The next step's risk"
    : `The risk${(options.horizon ?? 1) > 1 ? ' of one step' : ''}`;
  return [
    ...wrap(`${subject} under each model (* supported)`, width),
    ...sideBySide(
      padded(labels, 'padEnd').map((label) => INDENT + label),
      columns,
      width,
    ),
  ];
}

function cellsOf(analysis: AnyAnalysis, measure: Measure, model: AnyModelName): string[] {
  const estimate = riskEstimateOf(analysis, measure, model);
  if (!estimate) return ['- ', '', '', ''];
  const { value, lower = '', upper = '' } = roundEstimate(estimate);
  const mark = analysis.verdict.supportedModels[measure].includes(model) ? '*' : ' ';
  return [
    value + mark,
    `${lower} `,
    `${upper} `,
    `${countOf(analysis.risk[measure][model]) ?? ''} `,
  ];
}

/** As many columns beside each other as the width holds; the others follow below. */
function sideBySide(labels: string[], columns: string[][], width: number): string[] {
  const blocks: string[][] = [];
  for (const cells of columns) {
    const last = blocks.at(-1);
    const fits = last && last[0].length + 1 + cells[0].length <= width;
    blocks.push((fits ? blocks.splice(-1)[0] : labels).map((row, i) => `${row} ${cells[i]}`));
  }
  // The rows of an interval or of k go where no model has one.
  const isFilled = (row: string) => !/ (from|to|k)$/.test(row);
  return blocks
    .flat()
    .map((row) => row.trimEnd())
    .filter(isFilled);
}
