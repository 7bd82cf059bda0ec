import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import {
  correctedHill,
  extendedPareto,
  generalizedHill,
  hill,
  moment,
  secondOrderParameters,
} from '../../src/index.js';
import samples from '../fixtures/hill-samples.json';
import { expectNear } from './support.js';

const cellsOf = (file: string | URL) =>
  readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(','));

const [header, ...peerRows] = cellsOf(new URL('../fixtures/hill-peers.csv', import.meta.url));

function matchesPeers(name: string, read: () => number[]): void {
  const rows = peerRows
    .filter(([sample]) => sample === name)
    .map((cells) => Object.fromEntries(header.map((column, i) => [column, Number(cells[i])])));

  it.each(rows)('matches ReIns at k = $k', ({ k, ...peer }) => {
    const data = read();
    expectNear(hill.estimate(data, { k }).estimates.gamma.value, peer.hill);
    expectNear(moment.estimate(data, { k }).estimates.gamma.value, peer.moment);
    expectNear(generalizedHill.estimate(data, { k }).estimates.gamma.value, peer.generalizedHill);
    const { gamma, delta } = extendedPareto.estimate(data, { k }).estimates;
    expectNear(gamma.value, peer.extendedPareto);
    expectNear(delta.value, peer.delta);
    const slow = extendedPareto.estimate(data, { k, rho: -0.5 });
    expectNear(slow.estimates.gamma.value, peer.slowExtendedPareto);
  });

  it.each(rows)(
    "corrects ReIns's Hill by tea's rho and beta at k = $k",
    ({ k, rho, beta, ...peer }) => {
      const data = read();
      const parameters = secondOrderParameters(data);
      expectNear(parameters.rho, rho);
      expectNear(parameters.beta, beta);
      const n = data.filter((x) => x > 0).length;
      const expected = peer.hill * (1 - (beta * (n / k) ** rho) / (1 - rho));
      expectNear(correctedHill.estimate(data, { k }).estimates.gamma.value, expected);
    },
  );
}

describe('the short stable sample', () => {
  it.each(samples.short.hill)('has the interval of Meraghni and Soltane at k = $k', (row) => {
    const { alpha } = hill.estimate(samples.short.values, { k: row.k, tail: 'absolute' }).estimates;
    expectNear(alpha.value, row.alpha, 1e-12);
    expectNear(alpha.interval?.lower, row.alphaCI[0], 1e-12);
    expectNear(alpha.interval?.upper, row.alphaCI[1], 1e-12);
  });
});

describe('the long stable sample', () => {
  const { values, k } = samples.long;
  it.each(samples.long.hill)("has Hill's alpha in the $tail tail", (row) => {
    const fit = hill.estimate(values, { k, tail: row.tail as 'upper' | 'lower' });
    expect(fit.threshold).toBe(row.threshold);
    expectNear(fit.estimates.alpha.value, row.alpha, 1e-12);
  });
  matchesPeers('long', () => values);
});

// The losses may not be redistributed: PARETIAN_DATA names a folder with them.
describe.skipIf(!process.env.PARETIAN_DATA)('the Danish fire losses', () => {
  matchesPeers('danish', () =>
    cellsOf(join(process.env.PARETIAN_DATA!, 'danishClaims.csv'))
      .slice(1)
      .map(([, loss]) => Number(loss)),
  );
});
