import { withAdvice, type Warning } from '@paretian/core';
import { pass } from '../advice.js';
import { counted } from '../text.js';

export const MISSING_CODE = 'possible-missing-code';

const NINES = /^-?(?:9{2,}(?:\.9+)?|8{4,}|7{4,})$|^-9\.9+$/;
/** The ends of integer types, and the fill values of NetCDF and of rasters, to six digits. */
const FILLS = [32767, 32768, 65535, 2.14748e9, 4.29497e9, 1e20, 1e30, 9.96921e36, 3.40282e38];
/** So usual that they need stand only a little apart. */
const USUAL = [-99.99, -999, -999.9, -999.99, -9999, -99999];
/** A column may use several codes, with the first true value behind them. */
const DEPTH = 4;

interface Tie {
  value: number;
  count: number;
}

/** Watches both ends of a column, where a code such as -999 or 999.9 would pass for the most extreme value. */
export class MissingCodes {
  /** The most extreme distinct values first; the least are negated. */
  private readonly least: Tie[] = [];
  private readonly largest: Tie[] = [];
  private n = 0;

  push(values: Float64Array): this {
    this.n += values.length;
    let low = -Infinity;
    let high = -Infinity;
    for (let at = 0; at < values.length; at++) {
      const value = values[at];
      if (-value >= low) low = keep(this.least, -value);
      if (value >= high) high = keep(this.largest, value);
    }
    return this;
  }

  notes(): Warning[] {
    return [...this.notesAt(this.least, -1), ...this.notesAt(this.largest, 1)];
  }

  private notesAt(ties: readonly Tie[], sign: number): Warning[] {
    const firstPlain = ties.findIndex(({ value }) => value <= 0 || !isCode(sign * value));
    const codes = firstPlain < 0 ? ties : ties.slice(0, firstPlain);
    const next = firstPlain < 0 ? 0 : ties[firstPlain].value;
    return codes
      .filter((tie) => tie.value > this.gapNeeded(sign * tie.value, tie.count, next) * next)
      .filter(({ value, count }) => sign < 0 || value > 999 || count > 1 || this.n >= 10)
      .map(({ value, count }) => {
        const code = String(sign * value);
        const message = `The value ${code}, in ${counted(count, 'row')}, looks like a code for a missing value, but was read as a number.`;
        return withAdvice({ code: MISSING_CODE, message }, [pass('missing', code, 'if it is one')]);
      });
  }

  /** How many times the next value a code must be. Scores stop at 99, and prices end in 99. */
  private gapNeeded(code: number, count: number, next: number): number {
    if (USUAL.includes(code)) return count > 1 ? 1.05 : 1.25;
    if (code > 0 && /(?:9\.9[59]|[49]9)$/.test(String(next))) return 6;
    if (count > 1) return 1.5;
    return String(code).replace(/\D/g, '').length >= 4 ? 2 : 3;
  }
}

function isCode(value: number): boolean {
  return NINES.test(String(value)) || FILLS.includes(Number(Math.abs(value).toPrecision(6)));
}

/** Counts a value among the largest, and returns the least that could still join them. */
function keep(ties: Tie[], value: number): number {
  let at = 0;
  while (at < ties.length && ties[at].value > value) at++;
  if (ties.at(at)?.value === value) ties[at].count++;
  else if (at < DEPTH) {
    const tie = (ties.length === DEPTH ? ties.pop() : undefined) ?? { value, count: 1 };
    tie.value = value;
    tie.count = 1;
    ties.splice(at, 0, tie);
  }
  return ties.length === DEPTH ? ties[DEPTH - 1].value : -Infinity;
}
