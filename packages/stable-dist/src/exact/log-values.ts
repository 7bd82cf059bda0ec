/** The logarithms of the density and of both tails at one point. */
export interface LogValues {
  logpdf: number;
  logcdf: number;
  logsf: number;
}

/** The values at a point whose lower tail is the smaller, or not much the larger. */
export function fromLowerTail(logpdf: number, logcdf: number): LogValues {
  return { logpdf, logcdf, logsf: logComplement(logcdf) };
}

/** The values at a point whose upper tail is the smaller, or not much the larger. */
export function fromUpperTail(logpdf: number, logsf: number): LogValues {
  return { logpdf, logcdf: logComplement(logsf), logsf };
}

/** The values from both tails: the smaller one carries the digits of the other's logarithm. */
export function fromTails(logpdf: number, logcdf: number, logsf: number): LogValues {
  return logcdf < logsf ? fromLowerTail(logpdf, logcdf) : fromUpperTail(logpdf, logsf);
}

/** The values of -X at -x, from those of X at x. */
export function reflect({ logpdf, logcdf, logsf }: LogValues): LogValues {
  return { logpdf, logcdf: logsf, logsf: logcdf };
}

function logComplement(logProbability: number): number {
  // Subtracting from 0, unlike negating, never gives -0.
  return Math.log1p(0 - Math.exp(logProbability));
}
