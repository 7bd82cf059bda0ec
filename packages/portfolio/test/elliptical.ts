import { normal } from '@paretian/laws';

export const LOADINGS = [1, 0.9, 0.3];
export const NOISES = [0.3, 0.4, 1];
export const SCALE = 0.01;

/** Three returns on one factor, jointly Student with 4 degrees of freedom. */
export function ellipticalReturns(n: number, seed: number) {
  const z = normal({}).sample(8 * n, { seed });
  const [a, b, c] = LOADINGS.map((loading, i) =>
    Float64Array.from({ length: n }, (_, t) => {
      const mixing = Math.hypot(...z.subarray(8 * t + 4, 8 * t + 8)) / 2;
      return (SCALE * (loading * z[8 * t] + NOISES[i] * z[8 * t + 1 + i])) / mixing;
    }),
  );
  return { a, b, c };
}

export const SCATTER = LOADINGS.map((x, i) =>
  LOADINGS.map((y, j) => SCALE ** 2 * (x * y + (i === j ? NOISES[i] ** 2 : 0))),
);
