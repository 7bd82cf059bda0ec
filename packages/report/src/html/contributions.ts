import type { AnyAnalysis } from '@paretian/analysis';
import type { PortfolioSummary } from '@paretian/portfolio';
import { contributionTables, formatWeight } from '../contributions.js';
import { block, note, numeral, paragraph, table, type Section } from './blocks.js';
import type { Content } from './template.js';

const MOST_ROWS = 30;

/** What each holding of a portfolio adds to the recommended figures. */
export function contributionSection({ contributions = [] }: AnyAnalysis): Section | undefined {
  if (contributions.length === 0) return undefined;
  const blocks = contributionTables(contributions, MOST_ROWS).map(({ heading, columns, notes }) => {
    const [[, ...names], ...numbers] = columns;
    const rows = names.map((label, at) => ({
      label,
      cells: numbers.map((column) => numeral(column[at + 1])),
      isMarked: at === names.length - 1,
    }));
    return block(
      heading,
      table(
        columns.map(([name]) => name),
        rows,
      ),
      note(notes.join(' ')),
    );
  });
  const meaning =
    "A contribution is the holding's mean loss when the portfolio's loss is at the value at risk, or beyond " +
    'it for the shortfall. A negative one is a hedge. The standard error (s.e.) is that of the split, with the total taken as known.';
  return { id: 'contributions', heading: 'Risk by holding', body: [paragraph(meaning), blocks] };
}

/** The weights, and what aligning the holdings cost. Of many, those that lack most dates are listed. */
export function holdingsBlock({ holdings, description }: PortfolioSummary): Content {
  const rest = holdings.length - MOST_ROWS;
  const listed = rest > 0 ? holdings.toSorted((a, b) => b.missing - a.missing) : holdings;
  const rows = listed.slice(0, MOST_ROWS).map(({ name, weight, missing, dropped }) => ({
    label: name,
    cells: [formatWeight(weight), missing, dropped].map((value) => numeral(value)),
  }));
  return block(
    'Holdings',
    table(['Holding', 'Weight', 'Dates it lacks', 'Its values dropped'], rows),
    note(rest > 0 && `There are ${rest} more, which lack no more dates than these. `, description),
  );
}
