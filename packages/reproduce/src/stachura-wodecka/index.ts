import type { Reproduction } from '../types.js';
import { EXAMPLE, PAPER_REPLICATIONS, SETTINGS } from './design.js';
import { etaTable, summedEtaTable } from './eta-tables.js';
import { etaVersions, pool, type Etas } from './eta.js';
import { bestKTable, nearnessTable } from './nearness-tables.js';
import { rankTable, totalRankTable } from './rank-tables.js';
import { simulate } from './simulate.js';

/** Tables 1 to 6: five estimators of a stable scale near alpha = 2, compared in 165 runs. */
export const stachuraWodecka: Reproduction = {
  name: 'stachura-wodecka',
  citation:
    'Stachura and Wodecka, k-th record estimator of the scale parameter of the α-stable distribution',

  async run(context) {
    const replications = context.replications(2000, PAPER_REPLICATIONS);
    // Three tables rest on this one setting, so it always gets the paper's count.
    const ofExample = context.replications(PAPER_REPLICATIONS, PAPER_REPLICATIONS);
    const runs = [];
    for (let setting = 0; setting < SETTINGS.length; setting++) {
      context.progress('Tables 1 to 6', setting, SETTINGS.length);
      runs.push(simulate(setting, setting === EXAMPLE ? ofExample : replications));
      // Lets a signal through.
      await new Promise((resolve) => setTimeout(resolve));
    }
    context.progress('Bootstrap errors');
    const bySetting = runs.map((each, setting) => etaVersions(each, 1000 + setting));
    const pooled = runs.map((each, setting) => etaVersions([pool(each)], 2000 + setting));
    const tables = [
      nearnessTable(runs[EXAMPLE]),
      bestKTable(runs),
      etaTable(runs[EXAMPLE], bySetting[EXAMPLE]),
      rankTable(bySetting[EXAMPLE]),
      totalRankTable(byVersion(bySetting)),
      summedEtaTable(byVersion(pooled), replications),
    ];
    return { tables, figures: [] };
  },
};

function byVersion(bySetting: readonly Etas[][]): Etas[][] {
  return bySetting[0].map((_, version) => bySetting.map((etas) => etas[version]));
}
