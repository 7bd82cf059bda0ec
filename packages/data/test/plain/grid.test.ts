import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DELIMITERS, RowSplitter } from '../../src/input/rows.js';
import { cellText } from '../../src/plain/cell-texts.js';
import { Grid } from '../../src/plain/grid.js';

const PIECES = ['1', 'a', 'é', '"', '""', '"a"', ' ', '\t', '\u00a0', '\v', ',', '_', '_', '_'];

test('a regular line has the cells that the general splitter finds', () => {
  let regular = 0;
  fc.assert(
    fc.property(
      fc.constantFrom('comma', 'tab', 'space'),
      fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }),
      fc.constantFrom('\n', '\r\n'),
      (delimiter, pieces, ending) => {
        const line = pieces.join('').replaceAll('_', DELIMITERS[delimiter]);
        for (const width of [1, 2, 3]) {
          const grid = new Grid(delimiter, width);
          if (!grid.load(line + ending) || grid.regular[0] === 0) continue;
          const cells = Array.from({ length: width }, (_, index) => cellText(grid, 0, index));
          // A quote anywhere in a batch changes the way in which its lines are split.
          for (const batch of [[line], [line, '"b"']]) {
            expect(new RowSplitter(delimiter, 1).split(batch).at(0)?.cells).toEqual(cells);
          }
          regular++;
        }
      },
    ),
    { seed: 1, numRuns: 3000 },
  );
  expect(regular).toBeGreaterThan(500);
});
