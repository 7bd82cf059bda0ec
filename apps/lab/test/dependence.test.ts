import { expect, it } from 'vitest';
import { cellsOf } from '../src/answers/dependence.js';
import { PROCESSES } from '../src/answers/processes.js';
import { measure } from '../src/targets/cell.js';

it('covers the risk of a series with memory and persistent volatility', async () => {
  const cells = PROCESSES.filter(({ label }) => label.startsWith('AR(1) 0.3')).flatMap((process) =>
    cellsOf(process, 1_000_000),
  );
  expect(cells).toHaveLength(3);
  for (const cell of cells) {
    const { measures } = await measure(cell, 6);
    expect(measures[0].share, cell.label).toBeGreaterThan(0.8);
  }
}, 120_000);
