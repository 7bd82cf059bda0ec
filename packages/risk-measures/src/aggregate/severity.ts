import { areaUpTo, panelsOf, type Atom } from './panels.js';
import type { Payment } from './payment.js';

/** A payment, tabulated once so that every grid integrates it exactly alike. */
export interface Severity {
  readonly sf: (y: number) => number;
  /** P(payment > 0). */
  readonly positive: number;
  /** The atoms above 0, in ascending order. */
  readonly atoms: readonly Atom[];
  /** At each power of 2, E min(payment, cap), and an upper bound of the mean of its square. */
  readonly capped: readonly { cap: number; mean: number; square: number }[];
  mean(): number;
  /** E min(payment, y). */
  limitedMean(y: number): number;
  /** The mean of sf over each cell of a grid, which is the sf of a lattice law of the same mean. */
  cellMeans(step: number, size: number): Float64Array;
}

export function tabulate(payment: Payment, tolerance: number): Severity {
  const { panels, atoms } = panelsOf(payment.sf, tolerance);
  const capped: { cap: number; mean: number; square: number }[] = [];
  let [area, square] = [0, 0];
  for (const panel of panels) {
    area += panel.area;
    // A falling sf has its centre of area in the first half of the panel.
    square += (panel.from + panel.to) * panel.area;
    if (panel.to === panels[0].to * 2 ** capped.length) {
      capped.push({ cap: panel.to, mean: area, square });
    }
  }
  let mean: number | undefined;

  return {
    sf: payment.sf,
    positive: payment.sf(0),
    atoms,
    capped,
    mean: () => (mean ??= area + payment.meanBeyond(panels[panels.length - 1].to)),

    limitedMean(y) {
      let sum = 0;
      for (const panel of panels) {
        if (y < panel.to) return sum + areaUpTo(panel, y);
        sum += panel.area;
      }
      return sum;
    },

    cellMeans(step, size) {
      const means = new Float64Array(size);
      let cell = 0;
      for (const panel of panels) {
        let used = 0;
        for (; cell < size && (cell + 1) * step < panel.to; cell++) {
          const reached = areaUpTo(panel, (cell + 1) * step);
          means[cell] += (reached - used) / step;
          used = reached;
        }
        if (cell === size) break;
        means[cell] += (panel.area - used) / step;
      }
      return means;
    },
  };
}
