import type { Reproduction } from '../types.js';
import { hillPlots } from './hill-plots.js';
import { simulate } from './simulate.js';
import { errorTable, studyFigure, studyTables } from './study-tables.js';

/** The paper has two figures and no table, and ends with its estimator "under investigation". */
export const mittnikRachev: Reproduction = {
  name: 'mittnik-rachev',
  citation: 'Mittnik and Rachev (1996), Tail estimation of the stable index alpha',
  async run(context) {
    const plots = hillPlots(context);
    const runs = [
      await simulate(context, 10_000, context.replications(1000, 2000)),
      await simulate(context, 100_000, context.replications(200, 500)),
    ];
    return {
      tables: [plots.table, ...runs.flatMap(studyTables), errorTable(runs)],
      figures: [plots.figure, studyFigure(runs[0])],
    };
  },
};
