import type { KeyColumn } from '../column/key-column.js';
import type { Coder, KeyedBlock } from '../column/keyed-block.js';
import type { Plan } from '../column/plan.js';
import { CellTexts } from './cell-texts.js';
import type { Cells } from './grid.js';

/** The codes of a plan's keys and filters, for a block that starts at a line of a grid. */
export class Coders {
  start = 0;
  readonly all: KeyedBlock['coders'];

  constructor(grid: Cells, { keys, suspects, filters, by }: Plan) {
    const coderOf = (index: number, codeOf: (cell: string) => number): Coder => {
      const texts = new CellTexts(grid);
      return { at: (row) => texts.codeAt(this.start + row, index, codeOf) };
    };
    const ofKey = (key: KeyColumn) => coderOf(key.column.index, (cell) => key.codeOfCell(cell));
    this.all = {
      keys: keys.map(ofKey),
      suspects: suspects.map(ofKey),
      filters: filters.map((filter) =>
        coderOf(filter.column.index, (cell) => Number(filter.acceptsCell(cell))),
      ),
      by: typeof by === 'object' ? ofKey(by) : undefined,
    };
  }
}
