import type { Reproduction } from '../types.js';
import { errorFigure } from './error-figures.js';
import { fixedKTable } from './fixed-k.js';
import { ownKTable } from './own-k-tables.js';
import { DESIGNS } from './printed.js';

/** Tables 1 and 2, Figures 1 to 4, and a study at fixed k that checks our code. */
export const brahimi: Reproduction = {
  name: 'brahimi',
  citation:
    "Brahimi, Meraghni, Necir and Touba (2012), Bias-reduced estimation of Wang's two-sided " +
    'deviation risk measure under Lévy-stable regime',
  async run(context) {
    const tables = DESIGNS.map((design) => ownKTable(design, context));
    const figures = DESIGNS.flatMap((design) =>
      design.runs.map((run) => errorFigure(design, run, context)),
    );
    return { tables: [...tables, await fixedKTable(context)], figures };
  },
};
