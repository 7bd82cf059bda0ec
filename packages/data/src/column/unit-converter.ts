import { ParetianError, type Warning } from '@paretian/core';
import { parseNumber, type NumberCell } from '../cells/number.js';
import { parseQuantity } from '../cells/quantity.js';
import { MULTIPLIERS, SCALES, type ColumnUnit, type Scale } from '../cells/units.js';
import { quote, type RowNoun } from '../text.js';

/** Reads cells such as "10.4ms" and "1.2s" in the one unit of their column. */
export class UnitConverter {
  /** Those that hold every unit seen so far. */
  private scales: readonly Scale[];
  private readonly factors = new Map<string, number>();

  constructor(
    private readonly unit: ColumnUnit,
    private readonly name: string,
    private readonly rowNoun: RowNoun,
  ) {
    const { target } = unit;
    this.scales = target === '' ? [MULTIPLIERS] : SCALES.filter((scale) => scale.has(target));
  }

  get isMixed(): boolean {
    return this.unit.target === '' || this.unit.suffixes.length > 1;
  }

  /** Without a `line`, a cell that cannot be converted gives nothing instead of an error. */
  parse(text: string, line?: number): NumberCell | undefined {
    const quantity = parseQuantity(text);
    const cell = quantity ?? parseNumber(text);
    if (!cell || cell.point === 0 || cell.point === Infinity) return cell;
    const factor = this.factorOf(quantity?.suffix ?? '');
    if (factor === 1) return cell;
    if (factor !== undefined) {
      // Fifteen digits undo the rounding of the product, so that 1.1K is 1100 exactly.
      const convert = (value: number) => Number((value * factor).toPrecision(15));
      return { point: convert(cell.point), comma: convert(cell.comma), unit: cell.unit };
    }
    if (line === undefined) return undefined;
    throw new ParetianError(
      'invalid-data',
      `The column ${quote(this.name)} mixes units: ${quote(text)} on ${this.rowNoun} ${line} ` +
        `${quantity ? 'has another' : 'has none'}, where other cells have ${quote(this.unit.suffixes[0])}. Convert them to one unit.`,
    );
  }

  note(): Warning {
    const { target } = this.unit;
    const column = quote(this.name);
    const rates = [...this.factors].map(([suffix, factor]) =>
      `1 ${suffix} is ${factor.toLocaleString('en-US', { maximumSignificantDigits: 10 })} ${target}`.trimEnd(),
    );
    if (rates.length === 0) {
      const message = `Dropped the unit ${quote(target)} from the cells of ${column}, so results are in ${target}.`;
      return { code: 'unit-dropped', message };
    }
    const message = `Converted the cells of ${column} to ${target || 'plain numbers'}: ${rates.join(', ')}.`;
    return { code: 'units-converted', message };
  }

  private factorOf(suffix: string): number | undefined {
    const { target } = this.unit;
    if (suffix === target) return 1;
    if (this.factors.has(suffix)) return this.factors.get(suffix);
    const scales = this.scales.filter((scale) => scale.has(suffix));
    const size = scales.at(0)?.get(suffix);
    if (size === undefined) return undefined;
    this.scales = scales;
    const factor = size / (scales[0].get(target) ?? 1);
    this.factors.set(suffix, factor);
    return factor;
  }
}
