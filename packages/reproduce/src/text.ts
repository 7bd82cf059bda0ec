import { formatMessage } from '@paretian/report';
import type { Cell, Findings, Measured, Status, Table } from './types.js';

const STATUSES: readonly Status[] = ['agrees', 'disagrees', 'no reference', 'cannot be recomputed'];
const OFF_RECOMPUTED = '(!) Further from the recomputed value than three standard errors.';
const INDENT = '  ';
const GAP = '  ';

/**
 * A paper's tables as text, each with its footnotes, and a count of the cells by status. Lines
 * wrap at `width`, which is 80 by default.
 *
 * @example
 * ```ts
 * import { formatFindings, reproducePaper } from '@paretian/reproduce';
 *
 * const findings = await reproducePaper('meraghni-soltane', { scale: 0.005 });
 * console.log(formatFindings(findings, { width: 100 }));
 * ```
 */
export function formatFindings(
  { citation, tables }: Pick<Findings, 'citation' | 'tables'>,
  { width = 80 }: { readonly width?: number } = {},
): string {
  const heading = formatMessage(citation, { width });
  const cells = tables.flatMap((table) => table.cells);
  return [
    `${heading}\n${'='.repeat(Math.min(width, heading.length))}`,
    ...tables.map((table) => formatTable(table, width)),
    tally(cells)
      .map((line) => formatMessage(line, { width }))
      .join('\n'),
  ].join('\n\n');
}

/** As the papers' tables would have it: 0.762(4) has the standard error 0.004. */
export function formatMeasured({ value, standardError = 0 }: Measured, leastDecimals = 0): string {
  const size = Math.abs(value);
  if (size >= 1e7 || (size > 0 && size < 1e-7)) return value.toExponential(2);
  if (!(standardError > 0 && standardError < Infinity)) {
    const short = String(Number(value.toPrecision(4)));
    return (short.split('.').at(1) ?? '').length < leastDecimals
      ? value.toFixed(leastDecimals)
      : short;
  }
  // An error keeps a second digit where its first is 1.
  const decimals = Math.min(10, Math.max(0, -Math.floor(Math.log10(standardError / 1.95))));
  const digits = value.toFixed(decimals).replace(/^-(?=[0.]*$)/, '');
  return `${digits}(${Math.round(standardError * 10 ** decimals)})`;
}

function formatTable({ title, note, layout, cells }: Table, width: number): string {
  const reasons = [...new Set(cells.flatMap(({ reason }) => reason ?? []))];
  const mark = ({ reason }: Cell) => (reason ? ` [${reasons.indexOf(reason) + 1}]` : '');
  const footnotes = reasons.map((reason, i) => `[${i + 1}] ${reason}`);
  if (cells.some((cell) => cell.matchesRecomputed === false)) footnotes.push(OFF_RECOMPUTED);
  const indented = (text: string) =>
    formatMessage(text, { width: width - INDENT.length }).replace(/^/gm, INDENT);
  return [
    [formatMessage(title, { width }), ...(note ? [indented(note).replace(/^ +/gm, INDENT)] : [])],
    layout === 'grid' ? grid(cells, mark, width) : list(cells, mark, width),
    footnotes.map(indented),
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

function oursOf({ ours, printed }: Cell): string {
  if (typeof ours !== 'object') return ours ?? '-';
  return formatMeasured(ours, /\.(\d+)/.exec(printed ?? '')?.[1].length);
}

function recomputedOf({ recomputed, matchesRecomputed }: Cell): string {
  if (!recomputed) return '';
  return (recomputed.text ?? formatMeasured(recomputed)) + (matchesRecomputed ? '' : ' (!)');
}

/** A line for each cell. Where that is too wide, a row's label gets a line of its own. */
function list(cells: readonly Cell[], mark: (cell: Cell) => string, width: number): string[] {
  const column = (heading: string, textOf: (cell: Cell) => string) => [
    heading,
    ...cells.map(textOf),
  ];
  const labels = cells.map(({ row }, i) => (i > 0 && cells[i - 1].row === row ? '' : row));
  const columns = [
    column('', (cell) => cell.column),
    column('Printed', ({ printed }) => printed ?? ''),
    column('Ours', oursOf),
    column('Recomputed', recomputedOf),
    column('Status', (cell) => cell.status + mark(cell)),
  ].filter((texts) => texts.slice(1).some(Boolean));
  const fits = (lines: string[]) => lines.every(({ length }) => length <= width);

  const beside = sideBySide([['', ...labels], ...columns]);
  if (fits(beside)) return beside;
  const under = sideBySide(columns).flatMap((line, i) => [
    ...(i > 0 && labels[i - 1] ? [INDENT + labels[i - 1]] : []),
    INDENT + line,
  ]);
  return fits(under) ? under : grid(cells, mark, width);
}

/** Each row takes a line for every kind of value it has. What is too wide continues below. */
function grid(cells: readonly Cell[], mark: (cell: Cell) => string, width: number): string[] {
  const status = (cell: Cell) => (cell.status === 'cannot be recomputed' ? 'cannot' : cell.status);
  const kinds: Record<string, (cell: Cell) => string> = {
    printed: ({ printed }) => printed ?? '',
    ours: (cell) => oursOf(cell) + (cell.printed === undefined ? mark(cell) : ''),
    recomputed: recomputedOf,
    status: (cell) => (cell.printed === undefined ? '' : status(cell) + mark(cell)),
  };
  const lines = [...new Set(cells.map(({ row }) => row))].flatMap((row) => {
    const own = cells.filter((cell) => cell.row === row);
    return Object.keys(kinds)
      .filter((kind) => own.some(kinds[kind]))
      .map((kind, i) => ({ label: i === 0 ? row : '', kind, own }));
  });
  const labels = [
    ['', ...lines.map(({ label }) => label)],
    ...(lines.some(({ kind }) => kind !== 'ours') ? [['', ...lines.map(({ kind }) => kind)]] : []),
  ];
  const blocks = [labels];
  for (const heading of new Set(cells.map(({ column }) => column))) {
    const texts = lines.map(({ kind, own }) => {
      const cell = own.find(({ column }) => column === heading);
      return cell ? kinds[kind](cell) : '';
    });
    const wider = [...blocks[blocks.length - 1], [heading, ...texts]];
    const fits = sideBySide(wider).every(({ length }) => length <= width);
    if (fits || wider.length === labels.length + 1) blocks[blocks.length - 1] = wider;
    else blocks.push([...labels, [heading, ...texts]]);
  }
  return blocks.flatMap((block, i) => [...(i > 0 ? [''] : []), ...sideBySide(block)]);
}

function sideBySide(columns: readonly (readonly string[])[]): string[] {
  const widths = columns.map((texts) => Math.max(...texts.map(({ length }) => length)));
  return (columns.at(0) ?? []).map((_, i) =>
    (INDENT + columns.map((texts, j) => texts[i].padEnd(widths[j])).join(GAP)).trimEnd(),
  );
}

function tally(cells: readonly Cell[]): string[] {
  const counts = STATUSES.flatMap((status) => {
    const { length } = cells.filter((cell) => cell.status === status);
    return length > 0 ? `${status} ${length}` : [];
  });
  const checked = cells.filter(({ recomputed }) => recomputed).length;
  const matching = cells.filter(({ matchesRecomputed }) => matchesRecomputed).length;
  const second = `Of ${checked} with a recomputed value, ${matching} are within its Monte Carlo error.`;
  return [`Cells: ${counts.join(', ')}.`, ...(checked > 0 ? [second] : [])];
}
