import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { moment } from '@paretian/tail-index';
import { expect, test } from 'vitest';
import { stableEvt, tailScale } from '../../src/index.js';
import { expectClose } from '../support.js';

const folder = process.env.PARETIAN_DATA;

// From the R package ReIns.
test.skipIf(!folder).each([
  { k: 109, hillGamma: 0.6312180585696, momentGamma: 0.5408687884943 },
  { k: 500, hillGamma: 0.7038363138722, momentGamma: 0.6654946718051 },
])('the Danish claims at k = $k have the known indices, and no two-sided mean', (row) => {
  const [header, ...lines] = readFileSync(join(folder, 'danishClaims.csv'), 'utf8')
    .trim()
    .split(/\r?\n/);
  const column = header.split(',').indexOf('loss');
  const losses = lines.map((line) => Number(line.split(',')[column]));
  const { estimates } = stableEvt.estimate(losses, { k: row.k });
  expectClose(estimates.alpha.value, 1 / row.hillGamma, 1e-10);
  expect(estimates.location).toBeUndefined();
  const { alpha } = tailScale.estimate(losses, { k: row.k, estimator: moment }).estimates;
  expectClose(alpha.value, 1 / row.momentGamma, 1e-10);
});
