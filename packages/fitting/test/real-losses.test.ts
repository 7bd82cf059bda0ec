import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createObservations } from '@paretian/core';
import * as laws from '@paretian/laws';
import { expect, test } from 'vitest';
import { fitLaw } from '../src/index.js';
import { expectClose } from './support.js';

const folder = process.env.PARETIAN_DATA;
// Maxima of the densities of R and actuar, polished by Newton steps. A case without estimates has
// no interior maximum, and its log-likelihood is that of the limiting law, fitted directly.
const cases = JSON.parse(readFileSync(new URL('fixtures/losses.json', import.meta.url), 'utf8'));

function columnOf(file: string, name: string): number[] {
  const lines = readFileSync(join(folder, file), 'utf8').replaceAll('"', '').trim().split('\n');
  const [header, ...rows] = lines.map((line) => line.split(','));
  return rows.map((row) => Number(row[header.indexOf(name)]));
}

test.skipIf(!folder).each(cases)('$id has the known maximum', (known) => {
  const family = laws[`${known.id.split('/')[1]}Family`];
  const data = createObservations({
    values: columnOf(known.file, known.column),
    censored: known.censored && columnOf(known.file, known.censored),
    truncatedAt: known.truncatedAt,
  });
  const fit = fitLaw(family, data, { interval: 'normal' });
  expect(Math.abs(fit.logLikelihood - known.logLikelihood)).toBeLessThan(1e-6);
  expect(fit.boundaries.length === 0).toBe('estimates' in known);
  if (known.share) expectClose(fit.shareBelowTruncation, known.share, 1e-5);
  for (const [name, value] of Object.entries<number>(known.estimates ?? {})) {
    const own = { meanlog: 'mu', sdlog: 'sigma' }[name] ?? name;
    const found =
      own in family.parameters
        ? fit.estimates()[own]
        : fit.estimateOf((law) => family.alternativeParameters(law.parameters)[own]);
    const tolerance = Math.max(1e-6 * Math.abs(value), 1e-5 * known.errors[name]);
    expect(Math.abs(found.value - value)).toBeLessThan(tolerance);
    expectClose(found.standardError, known.errors[name], 0.01);
  }
});
