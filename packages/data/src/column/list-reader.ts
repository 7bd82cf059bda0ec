import { ParetianError, type Warning } from '@paretian/core';
import { kindOf } from '../cells/kind.js';
import { commonMark } from '../cells/number.js';
import { unitOf } from '../cells/units.js';
import type { Delimiter, Row } from '../input/rows.js';
import type { Settings } from '../options.js';
import { filledWidth, isBlank, isComment } from '../table/row-kinds.js';
import { blankingCodes } from './declared-codes.js';
import { RunList } from './run-list.js';
import type { Reader, Reading } from './reader.js';
import { ValueCollector } from './values.js';

const NAME = 'values';
const CELLS_SAMPLED = 1000;

/** Whether the whole file is one line of numbers. */
export function isOneLineList(rows: readonly Row[]): boolean {
  const content = rows.filter((row) => !isBlank(row) && !isComment(row));
  if (content.length !== 1 || content[0].cells.length < 2) return false;
  return (
    content[0].cells.slice(0, 2).some((cell) => kindOf(cell) === 'number') &&
    kindOf(content[0].cells[0]) !== 'date'
  );
}

/** Reads every cell, row by row. */
export class ListReader implements Reader {
  private readonly values: ValueCollector;
  private readonly lines = new RunList(0);
  private readonly blank: (cell: string) => string;
  private awaitsHeader: boolean;

  constructor(
    head: readonly Row[],
    delimiter: Delimiter,
    private readonly settings: Settings,
  ) {
    checkNeedsNoTable(settings);
    this.blank = blankingCodes(settings.missing);
    const sample = head
      .filter((row) => !isComment(row))
      .flatMap(({ cells }) => cells.slice(0, CELLS_SAMPLED).map(this.blank));
    this.values = new ValueCollector(NAME, settings, {
      own: commonMark(sample),
      unit: unitOf(sample),
      european: delimiter === 'semicolon',
    });
    this.awaitsHeader = settings.header === 'yes';
  }

  add(row: Row): void {
    if (isBlank(row) || isComment(row)) return;
    if (this.awaitsHeader) this.awaitsHeader = false;
    else for (const cell of row.cells.slice(0, filledWidth(row))) this.addCell(cell, row.line);
  }

  private addCell(cell: string, line: number): void {
    const value = this.values.add(this.blank(cell), line);
    if (!Number.isNaN(value) && !this.settings.sink) this.lines.push(line);
  }

  finish(notes: Warning[]): Reading {
    return {
      names: [NAME],
      columns: [this.values.finish(notes)],
      keys: [],
      times: undefined,
      lines: this.lines.take(),
      rowsSkipped: this.values.skipped,
    };
  }
}

function checkNeedsNoTable({
  by,
  where,
  from,
  to,
  dateColumn,
  columns,
  keys,
  beside,
}: Settings): void {
  const given = {
    by,
    where: where.at(0),
    from,
    to,
    dateColumn,
    beside,
    columns: columns.at(1),
    keys: keys.at(0),
  };
  const option = Object.entries(given).find(([, value]) => value !== undefined)?.[0];
  if (option === undefined) return;
  const text = `The option ${option}`;
  throw new ParetianError(
    'invalid-option',
    `${text} needs a table with columns, but the file is read as one list of numbers.`,
    { subject: { option, text } },
  );
}
