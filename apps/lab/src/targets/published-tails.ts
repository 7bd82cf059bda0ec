import { recordScale, stable, stableEvt } from 'paretian';
import type { Cell, TargetSuite } from './cell.js';

function cell(
  name: string,
  estimator: Cell['estimator'],
  alpha: number,
  truth: Cell['truth'],
): Cell {
  return { label: `${name}, alpha ${alpha}`, law: stable({ alpha }), n: 3000, estimator, truth };
}

/** The published intervals are kept as they are, so these cells have no target. */
export const publishedTails: TargetSuite = {
  name: 'published-tails',
  cells: () => [
    ...[1.1, 1.2, 1.5, 1.8].flatMap((alpha) => [
      cell('stable-evt', stableEvt, alpha, { alpha, scale: 1, location: 0 }),
      cell('stable-evt, delta', stableEvt.with({ interval: 'delta' }), alpha, { scale: 1 }),
    ]),
    ...Object.entries({
      'n known': recordScale,
      delta: recordScale.with({ interval: 'delta' }),
      'delta, n estimated': recordScale.with({ interval: 'delta', sampleSize: 'unbiased' }),
      'delta, 50 orders': recordScale.with({ interval: 'delta', permutations: 50 }),
    }).map(([name, form]) =>
      cell(`record-scale, ${name}`, form.with({ k: 60 }), 1.2, { scale: 1 }),
    ),
  ],
};
