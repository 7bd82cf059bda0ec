import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as paretian from 'paretian';
import { tailsFigure } from './pages/tails-figure.js';
import { buildSite } from './site.js';

const root = fileURLToPath(new URL('../../..', import.meta.url));
// A registry hands out its own copies of the estimators, so they are matched by name.
const exportNames = new Map(
  Object.entries<unknown>(paretian).flatMap(([exportName, value]) =>
    paretian.isEstimator(value) ? [[value.name, exportName] as const] : [],
  ),
);

/** The fit of a family has no export of its own: `maximumLikelihood` makes it. */
const exportNameOf = ({ name, kind }: paretian.Estimator) =>
  exportNames.get(name) ?? (kind === 'fit' ? 'maximumLikelihood' : undefined);

const faults = await buildSite({
  root,
  out: join(root, 'apps/docs/dist'),
  demo: join(root, 'apps/demo/dist'),
  estimators: paretian.registry
    .list()
    .map((estimator) => ({ estimator, exportName: exportNameOf(estimator) })),
  figure: await tailsFigure(),
});

if (faults.length > 0) {
  console.error(`The documentation has faults:\n${faults.map((fault) => `  ${fault}`).join('\n')}`);
  process.exitCode = 1;
}
