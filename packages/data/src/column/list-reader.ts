import type { Warning } from '@paretian/core';
import { kindOf } from '../cells/kind.js';
import { commonMark } from '../cells/number.js';
import { unitOf } from '../cells/units.js';
import type { Delimiter, Row } from '../input/rows.js';
import type { Settings } from '../options.js';
import { filledWidth, isBlank, isComment } from '../table/row-kinds.js';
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
  private awaitsHeader: boolean;

  constructor(head: readonly Row[], delimiter: Delimiter, settings: Settings) {
    const sample = head
      .filter((row) => !isComment(row))
      .flatMap(({ cells }) => cells.slice(0, CELLS_SAMPLED));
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
    else for (const cell of row.cells.slice(0, filledWidth(row))) this.values.add(cell, row.line);
  }

  finish(notes: Warning[]): Reading {
    return { name: NAME, values: this.values.finish(notes), rowsSkipped: this.values.skipped };
  }
}
