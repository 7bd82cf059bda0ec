import { describe, expect, it } from 'vitest';
import { resolveOptions, sharedOptions } from '../../src/index.js';
import { failure, meanLog, shareRule } from '../examples.js';

const declarations = {
  ...sharedOptions,
  terms: { type: 'integer', help: '', min: 1, max: 4 },
  tied: { type: 'boolean', help: '', default: false },
  label: { type: 'text', help: '' },
  index: { type: 'estimator', help: '', kind: 'tail-index' },
};

describe('resolveOptions', () => {
  it('fills in defaults, also for an option given as undefined', () => {
    expect(resolveOptions('x', declarations, { center: 2, tail: undefined })).toEqual({
      tail: 'upper',
      center: 2,
      confidence: 0.95,
      probability: 0.99,
      seed: 1,
      tied: false,
    });
  });

  it.each([
    [{ confidense: 0.9 }, /no option "confidense"\. Did you mean "confidence"\?/],
    [{ toString: 1 }, /no option "toString"/],
    [{ confidence: 95 }, /a number above 0 and below 1, not 95/],
    [{ confidence: 1 }, /not 1\./],
    [{ center: NaN }, /a number, not NaN/],
    [{ center: Infinity }, /not Infinity/],
    [{ center: '1' }, /not "1"/],
    [{ center: null }, /not null/],
    [{ terms: 1.5 }, /a whole number from 1 to 4, not 1.5/],
    [{ tied: 1 }, /true or false, not 1/],
    [{ label: 1 }, /text, not 1/],
    [{ tail: 'uper' }, /one of upper, lower, absolute, not "uper"\. Did you mean "upper"\?/],
    [{ k: 0 }, /at least 1 or a rule for k, not 0/],
    [{ k: meanLog }, /not mean-log \(tail-index\)/],
    [{ k: 'share' }, /registry/],
    [{ index: shareRule }, /of the kind tail-index, not share/],
    [200, /must be an object, not 200/],
  ])('refuses %o', (given, cause) => {
    const message = failure(() => resolveOptions('x', declarations, given));
    expect(message).toMatch(/^invalid-option/);
    expect(message).toMatch(cause);
  });
});
