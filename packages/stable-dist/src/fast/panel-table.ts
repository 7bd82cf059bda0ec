import type { Frame } from '../frame.js';
import { bits, exponentOf, powerOfTwo } from './bits.js';
import { evaluatePanel, fitPanel, PANEL_SIZE } from './panel.js';

/** The top six bits of the mantissa pick one of 64 panels in an octave. */
const PANELS_PER_ROW = 64;
const ROW_SIZE = PANELS_PER_ROW * PANEL_SIZE;
// The engine compiles a module's private constants into a loop, but reloads imports at each point.
const view = bits;
const evaluate = evaluatePanel;
const STRIDE = PANEL_SIZE;

/** A function of (side, size), where the side is 0 or 1 and the size is positive. */
export interface Tabulated {
  /** A constant that is kept out of the polynomial near this point, so as not to round it. */
  base(side: number, size: number): number;
  /** The function less `base`; NaN where it is not to be had cheaply. */
  rest(side: number, size: number, base: number): number;
  /** Errors are relative, but absolute where the function is smaller than this. */
  readonly floor: number;
}

/**
 * The table's value, or NaN if it has none. The exponent of `size` picks the row, the top of its
 * mantissa the panel, and the other bits are the place in the panel: no logarithm, no search.
 */
function lookUp(rows: Int32Array, panels: Float64Array, side: number, size: number): number {
  view.setFloat64(0, size, true);
  const high = view.getInt32(4, true);
  const at = rows[((high >>> 19) & 0xffe) | side] + ((high >>> 14) & 63) * STRIDE;
  const t = ((high & 0x3fff) - 8192) * (1 / 8192) + view.getUint32(0, true) * (1 / 35184372088832);
  // The mask changes nothing, but spares a check for overflow at each coefficient.
  return evaluate(panels, at & 0xfffffff, t);
}

/** Low-degree polynomials for one function, made one panel at a time. */
export class PanelTable {
  /** Where each octave's row starts in `panels`. All start at 0, a row that is always NaN. */
  private readonly rows = new Int32Array(4096);
  private panels = new Float64Array(4 * ROW_SIZE).fill(NaN);
  private used = ROW_SIZE;

  constructor(private readonly source: Tabulated) {}

  /** The scan of a curve of x, where the side is the sign of w and the size is |w| + unit. */
  scanPoints(frame: Frame, xs: Float64Array, out: Float64Array, start: number): number {
    const { rows, panels } = this;
    const { shift, unit } = frame;
    const { location, scale } = frame.law;
    for (let i = start; i < xs.length; i++) {
      const w = (xs[i] - location) / scale - shift;
      const value = lookUp(rows, panels, +(w < 0), Math.abs(w) + unit);
      if (Number.isNaN(value)) return i;
      out[i] = value;
    }
    return xs.length;
  }

  /** The scan of a curve of p, where the side is its half of (0, 1) and the size min(p, 1 − p). */
  scanProbabilities(ps: Float64Array, out: Float64Array, start: number): number {
    const { rows, panels } = this;
    for (let i = start; i < ps.length; i++) {
      const p = ps[i];
      if (!(p > 0 && p < 1)) return i;
      const side = (2 * p) | 0;
      const value = lookUp(rows, panels, side, Math.abs(side - p));
      if (Number.isNaN(value)) return i;
      out[i] = value;
    }
    return ps.length;
  }

  /** The value from the panel, which is made if it is new, or from the source if it failed. */
  value(side: number, size: number): number {
    const exponent = exponentOf(size);
    const octave = powerOfTwo(exponent);
    const column = Math.floor((size / octave - 1) * PANELS_PER_ROW);
    const at = this.row(2 * (exponent + 1023) + side) + column * PANEL_SIZE;
    const { source, panels } = this;
    // A panel that was tried has its base, even if it failed.
    if (Number.isNaN(panels[at + PANEL_SIZE - 1])) {
      const halfWidth = octave / (2 * PANELS_PER_ROW);
      const middle = octave + (2 * column + 1) * halfWidth;
      const base = source.base(side, middle);
      const rest = (t: number) => source.rest(side, middle + halfWidth * t, base);
      fitPanel(panels, at, { base, rest, floor: source.floor, leverage: middle / halfWidth });
    }
    const value = lookUp(this.rows, panels, side, size);
    if (!Number.isNaN(value)) return value;
    const base = source.base(side, size);
    return base + source.rest(side, size, base);
  }

  private row(index: number): number {
    if (this.rows[index] === 0) {
      if (this.used === this.panels.length) {
        const grown = new Float64Array(2 * this.used).fill(NaN, this.used);
        grown.set(this.panels);
        this.panels = grown;
      }
      this.rows[index] = this.used;
      this.used += ROW_SIZE;
    }
    return this.rows[index];
  }
}
