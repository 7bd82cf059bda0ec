import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as paretian from 'paretian';
import { build } from 'vitepress';
import { checkLinks } from './check-links.js';
import { tailsFigure } from './pages/tails-figure.js';
import { makePortable } from './portable.js';
import { writeSources } from './sources.js';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const app = join(root, 'apps/docs');
const site = join(app, 'dist');

function exportNameOf(entry: object): string | undefined {
  const exports = Object.entries<unknown>(paretian);
  if (!paretian.isEstimator(entry)) return exports.find(([, value]) => value === entry)?.[0];
  // A registry hands out its own copies of the estimators, so they are matched by name.
  const found = exports.find(
    ([, value]) => paretian.isEstimator(value) && value.name === entry.name,
  );
  // The fit of a family has no export of its own: `maximumLikelihood` makes it.
  return found?.[0] ?? (entry.kind === 'fit' ? 'maximumLikelihood' : undefined);
}

const faults = await writeSources({
  root,
  out: join(app, 'generated'),
  registry: paretian.registry,
  exportNameOf,
  figure: await tailsFigure(),
});
cpSync(join(app, 'src/client/logo.svg'), join(app, 'generated/public/logo.svg'));
await build(app);
const pages = makePortable(site);
cpSync(join(root, 'apps/demo/dist'), join(site, 'demo'), { recursive: true });
faults.push(...checkLinks(site, pages));

if (faults.length > 0) {
  const lines = [...new Set(faults)].map((fault) => `  ${fault}`);
  console.error(`The documentation has faults:\n${lines.join('\n')}`);
  process.exitCode = 1;
}
