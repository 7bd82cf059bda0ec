import { batch } from '@preact/signals';
import { openStudy } from '../compare/state.js';
import { view } from '../shared/view.js';
import { entriesOf, LAW_PARAMETERS, measuredIn, REPLICATIONS, SEED, SIZES } from './plan.js';
import type { Findings } from './state.js';

/** More samples, not longer ones: at another size the same k would be another estimator. */
const LARGER_REPLICATIONS = 10 * REPLICATIONS;

/** Repeats the trial in Compare. Without one, tail indices are estimated on the plugin's law. */
export function openLargerStudy({ plugin, trial }: Findings): void {
  const plan = trial?.plan;
  const study = plan
    ? {
        law: plan.law,
        parameters: LAW_PARAMETERS[plan.law],
        entries: entriesOf(plan),
        n: plan.size,
        replications: LARGER_REPLICATIONS,
        quantity: measuredIn(plan),
      }
    : {
        law: plugin.laws[0].name,
        parameters: {},
        entries: [{ name: 'hill' }, { name: 'moment' }, ...plugin.fits.slice(0, 1)].map(
          ({ name }) => ({ name }),
        ),
        n: SIZES[1],
        replications: REPLICATIONS,
        quantity: 'alpha',
      };
  batch(() => {
    openStudy({ ...study, seed: SEED });
    view.value = 'compare';
  });
}
