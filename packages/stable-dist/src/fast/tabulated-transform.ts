/*
 * Sampling with no sine, logarithm or exponential. Each of the transform's two factors depends on
 * one uniform number, and is analytic but at 0 and 1. So polynomials on panels that narrow towards
 * both ends give it to rounding. Draws next to an end, the far tails, are left to the formula.
 */
import { chebyshevNodes } from '@paretian/numerics';
import {
  createTransform,
  separate,
  type Separation,
  type Transform,
} from '../chambers-mallows-stuck.js';
import type { Resolved } from '../parameters.js';
import { evaluateAboutMiddle, interpolate, PANEL_SIZE } from './panel.js';

/** A private constant is compiled into a loop, where an import is reloaded at each draw. */
const evaluate = evaluateAboutMiddle;
const TERMS = PANEL_SIZE - 1;
/** (0, 1) is cut into this many equal cells, and a panel is a run of them. */
const CELLS = 16384;
/** Below this the factors are too steep to tabulate. */
const SMALLEST_ALPHA = 0.05;

interface Layout {
  /** Where each cell's panel starts in a table. The cells at the ends have 0, a panel of NaN. */
  readonly starts: Uint16Array;
  /** The middles of panels 1, 2, …, and the nodes of each in turn. */
  readonly middles: readonly number[];
  readonly nodes: Float64Array;
}

/**
 * The factors are no steeper than d^(−1/α) at a distance d from an end. With m panels to an octave
 * of d, interpolation errs by a relative 2 C(1/α + 7, 8) / (4m)⁸, which this keeps under 1e-15.
 */
function panelsPerOctave(alpha: number): number {
  if (alpha >= 0.5) return 32;
  return alpha >= 0.125 ? 64 : 128;
}

function createLayout(perOctave: number): Layout {
  const starts = new Uint16Array(CELLS);
  const middles: number[] = [];
  const nodes: number[] = [];
  const standardNodes = chebyshevNodes(TERMS);
  for (let width = 1; width * perOctave < CELLS / 2; width *= 2) {
    for (let distance = width * perOctave; distance < 2 * width * perOctave; distance += width) {
      for (const first of [distance, CELLS - distance - width]) {
        const middle = (first + width / 2) / CELLS;
        middles.push(middle);
        starts.fill(middles.length * PANEL_SIZE, first, first + width);
        for (const t of standardNodes) nodes.push(middle + (t * width) / (2 * CELLS));
      }
    }
  }
  return { starts, middles, nodes: Float64Array.from(nodes) };
}

const layouts: Partial<Record<number, Layout>> = {};

/** Each panel holds the coefficients of powers of u − middle, and then its middle. */
function tabulate(factor: Transform, { middles, nodes }: Layout): Float64Array {
  const pairs = new Float64Array(2 * nodes.length);
  for (let i = 0; i < pairs.length; i++) pairs[i] = nodes[i >> 1];
  const values = new Float64Array(nodes.length);
  factor(pairs, values);

  const table = new Float64Array((middles.length + 1) * PANEL_SIZE).fill(NaN, 0, PANEL_SIZE);
  const offsets = new Float64Array(TERMS);
  for (let panel = 0; panel < middles.length; panel++) {
    const at = (panel + 1) * PANEL_SIZE;
    for (let j = 0; j < TERMS; j++) {
      // The nodes as they were rounded: next to 1, that moves them by far more than the error.
      offsets[j] = nodes[panel * TERMS + j] - middles[panel];
      table[at + j] = values[panel * TERMS + j];
    }
    interpolate(table, at, offsets);
    table[at + TERMS] = middles[panel];
  }
  return table;
}

/**
 * The tuned loop. The pairs that the tables do not cover are moved to the front of `pairs`, their
 * places are listed in `missed`, and their number is returned.
 */
function drawFromTables(
  { location, scale, lead, offset }: Separation,
  starts: Uint16Array,
  angular: Float64Array,
  radial: Float64Array,
  pairs: Float64Array,
  draws: Float64Array,
  missed: Int32Array,
): number {
  let count = 0;
  for (let i = 0; i < draws.length; i++) {
    const u = pairs[2 * i];
    const v = pairs[2 * i + 1];
    const a = evaluate(angular, starts[(u * CELLS) | 0], u);
    const b = evaluate(radial, starts[(v * CELLS) | 0], v);
    const z = lead * a + (a + offset) * b;
    draws[i] = location + scale * z;
    if (Number.isNaN(z)) {
      pairs[2 * count] = u;
      pairs[2 * count + 1] = v;
      missed[count++] = i;
    }
  }
  return count;
}

/** The transform of {@link createTransform}, to rounding: slower to make and faster to run. */
export function createTabulatedTransform(law: Resolved): Transform {
  const byFormula = createTransform(law);
  if (law.alpha < SMALLEST_ALPHA) return byFormula;
  const perOctave = panelsPerOctave(law.alpha);
  const layout = (layouts[perOctave] ??= createLayout(perOctave));
  const separation = separate(law);
  const angular = tabulate(separation.angular, layout);
  const radial = tabulate(separation.radial, layout);
  let missed = new Int32Array(0);
  let scratch = new Float64Array(0);
  return (pairs, draws) => {
    if (missed.length < draws.length) {
      missed = new Int32Array(draws.length);
      scratch = new Float64Array(draws.length);
    }
    const count = drawFromTables(separation, layout.starts, angular, radial, pairs, draws, missed);
    byFormula(pairs, scratch.subarray(0, count));
    for (let k = 0; k < count; k++) draws[missed[k]] = scratch[k];
  };
}
