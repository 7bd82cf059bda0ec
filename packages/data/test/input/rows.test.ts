import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readColumn } from '../../src/index.js';
import { DELIMITERS, RowSplitter } from '../../src/input/rows.js';
import { expectRefusal } from '../helpers.js';

test('cells and line numbers survive quoting, wherever the batches are cut', () => {
  const cell = fc
    .string({ unit: fc.constantFrom('a', '1', ',', ';', '\t', '"', '\n', ' ', 'é') })
    .map((text) => text.trim())
    .filter((text) => !text.startsWith('"'));
  const table = fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { minLength: 1 });
  fc.assert(
    fc.property(
      table,
      fc.constantFrom('comma', 'semicolon', 'tab'),
      fc.nat(12),
      (rows, delimiter, cut) => {
        const write = (text) => (/[,;\t"\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
        const texts = rows.map((cells) => cells.map(write).join(DELIMITERS[delimiter]));
        const lines = texts.join('\n').split('\n');
        const splitter = new RowSplitter(delimiter, 1);
        const read = [...splitter.split(lines.slice(0, cut)), ...splitter.split(lines.slice(cut))];
        const lineOf = (index) => [...texts.slice(0, index), ''].join('\n').split('\n').length;
        expect(read).toEqual(
          rows.map((cells, index) => ({ cells, text: texts[index], line: lineOf(index) })),
        );
      },
    ),
    { numRuns: 300 },
  );
});

test('a stray quote never swallows rows', async () => {
  await expectRefusal(readColumn('name,x\nz,0\n"a,1\nb,2\n'), 'invalid-data', 'Line 3', 'quote');
  await expectRefusal(
    readColumn('name,x\n"a,1\nb,2\n"c,3\nd,4\n'),
    'invalid-data',
    'line 2',
    'quote',
  );
});
