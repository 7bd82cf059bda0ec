import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse, serialize } from '../src/index.js';
import { failure } from './examples.js';

describe('serialize and parse', () => {
  it('write infinities as words, gaps as null and typed arrays as arrays', () => {
    const text = serialize({ lower: -Infinity, upper: Infinity, curve: Float64Array.of(1, NaN) });
    expect(text).toBe('{"lower":"-Infinity","upper":"Infinity","curve":[1,null]}');
    expect(parse(text)).toEqual({ lower: -Infinity, upper: Infinity, curve: [1, NaN] });
  });

  it('return any plain data as it was, text that spells Infinity too', () => {
    const text = fc.oneof(
      fc.string(),
      fc.constantFrom('Infinity', '-Infinity', '"Infinity"', '\\'),
    );
    const number = fc.oneof(fc.double({ noNaN: true }), fc.constantFrom(Infinity, -Infinity));
    const leaf = fc.oneof(
      text,
      fc.boolean(),
      number.map((x) => x + 0),
    );
    const data = fc.dictionary(text, fc.oneof(leaf, fc.array(leaf)));
    fc.assert(
      fc.property(data, fc.constantFrom(0, 2), (value, indent) => {
        expect(parse(serialize(value, { indent }))).toEqual(value);
      }),
    );
    expect(JSON.parse(serialize({ column: 'Infinity' }))).toEqual({ column: 'Infinity' });
  });

  it('refuse text that is not JSON', () => {
    expect(failure(() => parse('{'))).toMatch(/^invalid-data/);
  });
});
