import { expect, test } from 'vitest';
import { readColumn } from '../../src/index.js';
import { codesOf, expectRefusal, valuesOf } from '../helpers.js';

test('skips, counts and reports missing cells', async () => {
  expect(await readColumn('x\nNaN\n1\n\n#N/A\nnull\nNA\n2\n\n')).toMatchObject({
    values: Float64Array.of(1, 2),
    rowsSkipped: 5,
    warnings: [{ code: 'missing-skipped', message: expect.stringContaining('5 cells') }],
  });
});

test.each([
  ['x\n1\nInf\n2\n', 'line 3, "Inf"'],
  ['x\n1\n1e999\n2\n', 'line 3, "1e999"'],
  ['x\n#DIV/0!\n1\n2\n', 'line 2, "#DIV/0!"'],
  ['x\nabout 1.5\n1\n2\n', 'line 2, "about 1.5"'],
  ['x\n1\n2\noops\n', 'line 4, "oops"'],
  ['n,x\na,oops\nb,1\nc,2\n', 'line 2, "oops"'],
  ['n,x\n"a\nb",1\nc,-\nd,2\n', 'line 4, "-"'],
  ['n;x\na;1,0\nb;3.5\nc;2,0\n', 'line 3, "3.5"'],
  ['n,x\na,1\nb,3,500.5\nc,2\n', 'Line 3, "b,3,500.5", has 3 cells'],
  ['n,x\na,1\n' + 'b\n' + 'c,2\nd,NA\ne,NA\nf,NA\n', 'Line 3, "b", has 1 cell'],
])('stops at the bad row of %j, unless told to skip it', async (text, place) => {
  await expectRefusal(readColumn(text), 'invalid-data', place, 'Pass skipInvalid');
  expect(await valuesOf(text, { skipInvalid: true })).toEqual([1, 2]);
  expect(await codesOf(text, { skipInvalid: true })).toContain('invalid-skipped');
});

test.each([
  ['x\n"1,234"\n"5,678"\n', [1234, 5678], [1.234, 5.678]],
  ['n;x\na;1.234\nb;5.678\n', [1.234, 5.678], [1234, 5678]],
  ['x\n987\n1.234\n', [987, 1.234], [987, 1234]],
])('asks for the decimal mark of %j', async (text, point, comma) => {
  await expectRefusal(
    readColumn(text),
    'invalid-option',
    "Pass decimal 'point'",
    "Pass decimal 'comma'",
  );
  expect(await valuesOf(text, { decimal: 'point' })).toEqual(point);
  expect(await valuesOf(text, { decimal: 'comma' })).toEqual(comma);
});

test('finds the decimal mark in a late cell or in another column', async () => {
  const values = await valuesOf(`n;x\na;7\n${'a;1.234\n'.repeat(2000)}a;0,5\n`);
  expect([values[0], values[1], values[2000], values[2001]]).toEqual([7, 1234, 1234, 0.5]);
  expect(await valuesOf('y;x\n0,5;1,234\n2,5;5,678\n', { column: 'x' })).toEqual([1.234, 5.678]);
  expect(await valuesOf('x\n1.234\n5.678\n')).toEqual([1.234, 5.678]);
});

test('reads percentages as fractions, and refuses mixed units', async () => {
  expect(await readColumn('x\n5%\n0\n-1.1 %\n')).toMatchObject({
    values: Float64Array.of(0.05, 0, -0.011),
    warnings: [{ code: 'percentages' }],
  });
  await expectRefusal(readColumn('x\n7\n5%\n'), 'invalid-data', 'mixes units');
  await expectRefusal(readColumn('x\n$7\n€5\n'), 'invalid-data', 'mixes units');
});
