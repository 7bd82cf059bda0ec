import { registry as builtIns } from '@paretian/analysis';
import { createSample, ParetianError, type Observations, type Sample } from '@paretian/core';
import type { FitComparison, RankedFit } from '@paretian/fitting';
import { fitFigures } from '../comparison/figures.js';
import {
  boundariesOf,
  cautionsOf,
  leadersOf,
  leftOutOf,
  legendOf,
  parametersOf,
  rankingOf,
} from '../comparison/words.js';
import { formatNumber } from '../numbers.js';
import {
  block,
  bullets,
  note,
  numeral,
  paragraph,
  table,
  warningLink,
  withFlags,
} from './blocks.js';
import type { Section } from './blocks.js';
import { chartSection, withChart } from './charts.js';
import type { HtmlReportOptions } from './options.js';
import { pageOf } from './page.js';
import { commandBlock } from './source.js';
import { markup } from './template.js';

const NO_CHARTS =
  'There are no charts of data that are censored, binned, truncated at several points, or counted ' +
  'in many millions.';

/**
 * A comparison of fits as one HTML file: the verdict, the ranking, and the density, QQ and log-log
 * tail charts of the three leaders. `data` are what `compareFits` was given.
 *
 * @throws `invalid-data` if the comparison is of another number of values.
 * @example
 * ```ts
 * import { compareFits } from '@paretian/analysis';
 * import { lognormal } from '@paretian/laws';
 * import { renderFitsReport } from '@paretian/report/html';
 *
 * const claims = lognormal().sample(500, { seed: 1 });
 * const page = await renderFitsReport(claims, compareFits(claims), { title: 'Claims' });
 * ```
 */
export async function renderFitsReport(
  data: ArrayLike<number> | Sample | Observations,
  comparison: FitComparison,
  options: HtmlReportOptions = {},
): Promise<string> {
  const { title = 'Fitted distributions', source, command, version, registry = builtIns } = options;
  const { n, fits, verdict, roundedTo } = comparison;
  const rows = 'form' in data ? data : createSample(data);
  if (rows.n !== n) {
    const message = `The comparison is of ${n} values, not of these ${rows.n}. Pass the data that were fitted.`;
    throw new ParetianError('invalid-data', message);
  }
  const figures =
    options.figures ??
    fitFigures(rows, comparison, registry).map((figure) => ({ ...figure, figure }));
  const read = source?.warnings?.map(({ message }) => message) ?? [];
  const cautions = [...cautionsOf(comparison), ...read].map(withFlags);
  const ranking = rankingSection(fits, undefined, roundedTo);
  const body = [
    markup`<p class="summary">${verdict}</p>\n`,
    rankingTable(leadersOf(fits)),
    note(`${formatNumber(n)} values were fitted.`),
    warningLink(cautions.length),
  ];
  // The chart of the tails comes last.
  const check = options.figures ? undefined : figures.at(-1);
  const remarks = [
    listed('Left out', leftOutOf(comparison)),
    figures.length === 0 && !options.figures && note(NO_CHARTS),
  ];
  const sections = [
    await withChart({ id: 'answer', heading: 'The answer', body }, check),
    { ...ranking, body: [ranking.body, remarks] },
    await chartSection(figures.filter((figure) => figure !== check)),
    cautions.length > 0
      ? { id: 'warnings', heading: 'Warnings', body: bullets(cautions) }
      : undefined,
    command && { id: 'repeat', heading: 'How to repeat this', body: commandBlock(command) },
  ];
  return pageOf(title, version, sections, 'All fits are by maximum likelihood.');
}

const listed = (heading: string, items: readonly string[]) =>
  items.length > 0 && block(heading, bullets(items));

function rankingTable(fits: readonly RankedFit[]) {
  const { headings, rows } = rankingOf(fits);
  const body = rows.map(([label, ...cells], i) => ({
    label,
    cells: cells.map(numeral),
    isMarked: fits.at(i)?.withinChance,
  }));
  return table(headings, body);
}

export function rankingSection(
  fits: readonly RankedFit[],
  verdict = '',
  roundedTo?: number,
): Section {
  return {
    id: 'fits',
    heading: 'Which distribution fits?',
    body: [
      verdict && paragraph(verdict),
      rankingTable(fits),
      note(legendOf(fits, roundedTo)),
      listed('Parameters of the leaders', leadersOf(fits).map(parametersOf)),
      listed('On a boundary', boundariesOf(fits)),
    ],
  };
}
