import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readColumn } from '../../src/index.js';
import { expectRefusal, valuesOf } from '../helpers.js';

test.each([
  ['a list under a comment, in a fence', '```json\n// losses\n[1.234,\n850,\n3]\n```'],
  ['a list', '[1.234, 850, 3]'],
  ['records', '[{"n":"a","x":1.234},{"x":850,"n":"b"},{"n":"c","x":3}]'],
  ['nested records', '[{"a":{"x":1.234}},{"a":{"x":850}},{"a":{"x":3}}]'],
  ['rows under a header', '[["n","x"],["a",1.234],["b",850],["c",3]]'],
  ['columns', '{"n":["a","b","c"],"x":[1.234,850,3]}'],
  ['a wrapper', '{"count":3,"result":{"rows":[{"x":1.234},{"x":850},{"x":3}]}}'],
  ['columns keyed by row', '{"x":{"0":1.234,"1":850,"2":3},"n":{"0":"a","1":"b","2":"c"}}'],
  ['rows keyed by date', '{"2024-01-03":{"x":3},"2024-01-02":{"x":850},"2024-01-01":{"x":1.234}}'],
  ['values keyed by date', '{"2024-01-03":3,"2024-01-02":850,"2024-01-01":1.234}'],
  ['the split layout', '{"columns":["x"],"index":[0,1,2],"data":[[1.234],[850],[3]]}'],
  ['lines', '{"x":1.234}\r\n\r\n{"x":850}\r\n{"x":"3"}'],
  ['a byte-order mark and indents', '\ufeff[\n  1.234,\n  850,\n  3\n]\n'],
  [
    'a row of totals',
    '[{"n":"a","x":1.234},{"n":"b","x":850},{"n":"c","x":3},{"n":"Total","x":854}]',
  ],
])('reads %s', async (_, text) => {
  expect(await valuesOf(text)).toEqual([1.234, 850, 3]);
});

test('counts null, NaN and absent fields as missing', async () => {
  const text = '[{"x":5,"y":"NaN"},{"x":null},{"x":NaN},{},null,{"x":7}]';
  expect(await readColumn(text)).toMatchObject({ values: Float64Array.of(5, 7), rowsSkipped: 4 });
});

test.each([
  ['[1, 2, true]', 'invalid-data', '"true"'],
  ['[1, 2, Infinity]', 'invalid-data', 'not a finite number'],
  ['[1, 2,', 'invalid-data', 'not valid'],
  ['[]', 'invalid-data', 'no rows'],
  ['{"x":1}\n{"x":2}\n{"x":', 'invalid-data', 'Line 3'],
  ['{"a":[5,6,7],"b":[3,4]}', 'invalid-option', '"a", "b"'],
])('refuses %j', (text, code, phrase) => expectRefusal(readColumn(text), code, phrase));

test('gives back every double exactly, whatever the decimal mark of text cells', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(
        fc.oneof(
          fc.double({ noNaN: true, noDefaultInfinity: true }),
          fc.integer({ min: -1e6, max: 1e6 }).map((n) => n / 1000),
        ),
        { minLength: 1 },
      ),
      fc.constantFrom(undefined, 'point', 'comma'),
      async (values, decimal) => {
        const text = JSON.stringify(values);
        expect(await valuesOf(text, { decimal, totals: 'keep' })).toEqual(JSON.parse(text));
      },
    ),
  ));

test.each([
  ['{"x":{"-86400000":5,"0":7,"86400000":2,"8640000000":3}}', [5, 7, 2, 3]],
  ['{"x":{"8640000000":3,"86400000":2,"0":7,"-86400000":5}}', [5, 7, 2, 3]],
  ['{"x":{"9":5,"3":7,"4":NaN,"1":2}}', [5, 7, 2]],
  ['{"2024":2,"2023":7,"2022":5}', [5, 7, 2]],
  ['{"meta":{"a":"b"},"days":{"2024-01-03":{"1. x":"7"},"2024-01-02":{"1. x":"5"}}}', [5, 7]],
  ['{"tags":["a"],"data":{"x":{"2024-01-03":7,"2024-01-02":5}}}', [5, 7]],
])('reads the keys of %s in order', async (text, expected) => {
  expect(await valuesOf(text)).toEqual(expected);
});
