import type { DecimalMark } from '../../cells/number.js';
import { cellText } from '../cells.js';
import { ABSENT, Entries, valueAt, type Block } from './block.js';

/** The cells of one column. Each entry of a dictionary is written and judged once. */
export class Texts {
  private entries = new Entries([]);
  private texts: (string | undefined)[] = [];
  private verdicts: (boolean | undefined)[] = [];

  constructor(
    private readonly mark: DecimalMark | undefined,
    private readonly judge: (cell: string) => boolean,
  ) {}

  at(block: Block, row: number): string {
    const place = this.placeOf(block, row);
    if (place === ABSENT) return cellText(valueAt(block, row), this.mark);
    return (this.texts[place] ??= cellText(block.entries.at(place), this.mark));
  }

  isOrdinary(block: Block, row: number): boolean {
    const place = this.placeOf(block, row);
    if (place === ABSENT) return this.judge(this.at(block, row));
    return (this.verdicts[place] ??= this.judge(this.at(block, row)));
  }

  private placeOf({ entries, places }: Block, row: number): number {
    if (!places) return ABSENT;
    if (entries !== this.entries) {
      this.entries = entries;
      this.texts = new Array<undefined>(entries.values.length);
      this.verdicts = new Array<undefined>(entries.values.length);
    }
    return places[row];
  }
}
