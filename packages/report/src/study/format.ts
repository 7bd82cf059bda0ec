import { ParetianError, resolveOptions } from '@paretian/core';
import type { StudyResult } from '@paretian/study';
import { paintHeadings } from '../text/color.js';
import { INDENT, joinBlocks, printable, widthOf, wrap, type TextOptions } from '../text/layout.js';
import { padded } from '../text/table.js';
import { studyAsCsv } from './csv.js';
import { outlineOf, type Section } from './sections.js';

/**
 * How {@link formatStudy} writes a study. The title is by default the study's own. Only a table
 * takes `width` and `color`, and CSV has no title.
 */
export interface StudyTextOptions extends TextOptions {
  /** `'table'` by default. */
  readonly format?: 'table' | 'csv' | 'markdown';
}

const FORMAT = {
  format: { type: 'choice', help: '', choices: ['table', 'csv', 'markdown'], default: 'table' },
} as const;

const UNUSED = {
  table: [],
  markdown: ['width', 'color'],
  csv: ['title', 'width', 'color'],
} as const;

/**
 * A study's result as tables for a terminal, as Markdown, or as CSV with one line for each figure
 * and every digit. No label can steer a terminal, add markup or become a spreadsheet's formula.
 *
 * @example
 * ```ts
 * import { registry } from '@paretian/analysis';
 * import { formatStudy } from '@paretian/report';
 * import { runStudy } from '@paretian/study';
 *
 * const laws = [{ name: 'pareto', parameters: { alpha: 2 } }];
 * const study = { laws, sizes: [200], estimators: ['hill', 'moment'], replications: 50 };
 * const text = formatStudy(await runStudy(study, { registry }), { format: 'markdown' });
 * ```
 */
export function formatStudy(result: StudyResult, options: StudyTextOptions = {}): string {
  const { format } = resolveOptions('formatStudy', FORMAT, { format: options.format });
  for (const name of UNUSED[format]) {
    if (options[name] === undefined) continue;
    throw new ParetianError('invalid-option', `A study as ${format} has no ${name}. Leave it out.`);
  }
  if (format === 'csv') return studyAsCsv(result);
  const { title = result.title } = options;
  const { introduction, sections, notes } = outlineOf(result);
  if (format === 'markdown') {
    return joinBlocks([
      title ? [`# ${escaped(title)}`] : [],
      [introduction],
      ...sections.flatMap((section) => [
        [`## ${escaped(section.heading)}`],
        markdownTable(section),
      ]),
      notes.map((note, i) => `${i + 1}. ${escaped(note)}`),
    ]);
  }
  const width = widthOf(options);
  return joinBlocks([
    [...(title ? wrap(title, width) : []), ...wrap(introduction, width)],
    ...sections
      .flatMap((section) => textTables(section, width))
      .map((lines) => paintHeadings(lines, 'heading', options)),
    notes.flatMap((note, i) => wrap(note, width, `[${i + 1}] `, INDENT)),
  ]);
}

/** Columns that do not fit go on in another table, with the labels repeated. */
function textTables({ heading, columns }: Section, width: number): string[][] {
  const [labels, ...figures] = columns.map((cells, i) =>
    padded(cells.map(printable), i === 0 ? 'padEnd' : 'padStart').map((cell) => INDENT + cell),
  );
  const tables: string[][] = [];
  for (const column of figures) {
    const last = tables.at(-1);
    const start = last && last[0].length + column[0].length <= width ? tables.pop() : undefined;
    tables.push((start ?? labels).map((line, i) => line + column[i]));
  }
  return tables.map((lines, i) => [
    ...(i === 0 ? wrap(heading, width) : []),
    ...lines.map((line) => line.trimEnd()),
  ]);
}

function markdownTable({ columns }: Section): string[] {
  const [head, ...body] = columns[0].map((_, i) => columns.map((cells) => escaped(cells[i])));
  const rule = columns.map((_, i) => (i === 0 ? '---' : '--:'));
  return [head, rule, ...body].map((cells) => `| ${cells.join(' | ')} |`);
}

const escaped = (text: string) => printable(text).replace(/[\\`*_[\]<>|&~$#]/g, '\\$&');
