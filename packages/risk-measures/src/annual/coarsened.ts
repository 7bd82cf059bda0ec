import type { Law } from '@paretian/core';
import { firstRank } from '../models/spliced/first-rank.js';
import { isfOf, wholeLaw } from '../severity/whole-law.js';

/**
 * The law with its steps merged into `cells` of one width, each of which keeps its part of the mean.
 * A total takes time in proportion to the steps, and this adds under a quarter of the squared width to
 * the variance of a loss.
 */
export function coarsened(law: Law, cells: number): Law {
  const { steps } = law;
  if (!steps || steps.length <= cells) return law;
  const [least, edge] = [steps[0], steps[steps.length - 1]];
  const width = (edge - least) / cells;
  const means = new Float64Array(cells);
  for (let i = 1, cell = 0; i < steps.length; i++) {
    const share = law.sf(steps[i - 1]);
    for (let from = steps[i - 1]; from < steps[i];) {
      const end = cell === cells - 1 ? edge : least + (cell + 1) * width;
      const to = Math.min(steps[i], end);
      means[cell] += (share * Math.max(0, to - from)) / width;
      if (to === end && cell < cells - 1) cell++;
      from = Math.max(from, to);
    }
  }
  const starts = means.map((_, cell) => least + cell * width);
  const cellOf = (x: number) => firstRank(cells, (cell) => starts[cell] > x) - 1;
  return wholeLaw({
    sf: (x) => (x < least || x >= edge ? law.sf(x) : Math.min(1, means[cellOf(x)])),
    isf: (s) =>
      starts.at(firstRank(cells, (cell) => means[cell] <= s)) ?? Math.max(edge, isfOf(law, s)),
    continuousFrom: edge,
    steps: Float64Array.of(...starts, edge),
  });
}
