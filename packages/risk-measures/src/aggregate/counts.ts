/**
 * The number of losses in a period, by its generating function P at 1 + u. Working in u keeps the
 * digits that a high rate would magnify.
 */
export interface Counts {
  readonly rate: number;
  /** Writes the real and imaginary parts of log P(1 + u) to `out`. */
  complexLog(real: number, imaginary: number, out: Float64Array): void;
  /** log P(1 + u). */
  log(u: number): number;
  /** P′(1 + u). */
  slope(u: number): number;
}

/** Poisson counts if `varianceToMean` is 1, and negative binomial counts above that. */
export function countsOf(rate: number, varianceToMean: number): Counts {
  const beta = varianceToMean - 1;
  const log = (u: number) => (beta === 0 ? rate * u : (-rate / beta) * Math.log1p(-beta * u));
  return {
    rate,
    log,
    slope: (u) => (rate * Math.exp(log(u))) / (1 - beta * u),
    complexLog(real, imaginary, out) {
      if (beta === 0) {
        out[0] = rate * real;
        out[1] = rate * imaginary;
        return;
      }
      const x = -beta * real;
      const y = -beta * imaginary;
      out[0] = (-rate / beta / 2) * Math.log1p(x * (2 + x) + y * y);
      out[1] = (-rate / beta) * Math.atan2(y, 1 + x);
    },
  };
}
