import type { Study, StudyResult } from '@paretian/study';
import type { Reproduction } from '../types.js';
import { densities, hillPlots } from './figures.js';
import { PAPER_REPLICATIONS, tables } from './tables.js';

const ALPHAS = [1.1, 1.2, 1.3, 1.5, 1.8];
const SCALES = [0.1, 0.5, 1];

/** Tables 4.1 to 4.3, the densities and the Hill plots. */
export const meraghniSoltane: Reproduction = {
  name: 'meraghni-soltane',
  citation:
    'Meraghni and Soltane, Extreme value theory based confidence intervals for the parameters of ' +
    'a symmetric Lévy-stable distribution',

  async run(context) {
    const replications = context.replications(PAPER_REPLICATIONS, PAPER_REPLICATIONS);
    const results: StudyResult[] = [];
    // A seed for each scale: under one seed the three rows of an alpha would be exact multiples.
    for (const [index, scale] of SCALES.entries()) {
      context.progress(`Tables 4.1 to 4.3, scale ${scale}`);
      results.push(await context.runStudy(study(scale, replications, 1 + index)));
    }
    const rowOf = (alpha: number, scale: number, quantity: string) =>
      results[SCALES.indexOf(scale)].rows.find(
        (row) => row.law === lawLabel(alpha) && row.quantity === quantity,
      );
    context.progress('Figures');
    return {
      tables: tables(rowOf, replications),
      figures: [densities(), hillPlots(context.replications(200, 200))],
    };
  },
};

function study(scale: number, replications: number, seed: number): Study {
  const k = { name: 'reiss-thomas', options: { theta: 0.3, kMin: 60, kMax: 300 } };
  return {
    laws: ALPHAS.map((alpha) => ({
      name: 'stable',
      parameters: { alpha, scale },
      label: lawLabel(alpha),
    })),
    sizes: [3000],
    estimators: [{ name: 'stable-evt', options: { k, asPrinted: true } }],
    replications,
    seed,
  };
}

function lawLabel(alpha: number): string {
  return `alpha ${alpha}`;
}
