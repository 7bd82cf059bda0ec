import fc from 'fast-check';

/** Evenly spread, where fc.double would crowd around 0. */
export const between = (lower, upper) =>
  fc.integer({ min: 0, max: 2 ** 30 }).map((i) => lower + ((upper - lower) * i) / 2 ** 30);

export const powerOfTen = (lower, upper) => between(lower, upper).map((power) => 10 ** power);

export const vector = (size, lower, upper) =>
  fc.array(between(lower, upper), { minLength: size, maxLength: size });

export const dot = (a, b) => a.reduce((sum, entry, i) => sum + entry * b[i], 0);

export const positiveDefinite = (size) =>
  fc
    .array(vector(size, -2, 2), { minLength: size, maxLength: size })
    .map((rows) => rows.map((a, i) => rows.map((b, j) => dot(a, b) + (i === j ? 0.1 : 0))));
