import { expect, test } from 'vitest';
import { builtInLaws } from '../src/index.js';

test.each(Object.entries(builtInLaws))(
  '%s declares the parameters and defaults of its law',
  (_, { parameters, create }) => {
    const declared = Object.entries(parameters);
    const required = declared.filter(([, one]) => one.default === undefined);
    const law = create(Object.fromEntries(required.map(([name]) => [name, 0.5])));
    expect(law.toJSON()).toEqual(
      Object.fromEntries(declared.map(([name, one]) => [name, one.default ?? 0.5])),
    );
  },
);
