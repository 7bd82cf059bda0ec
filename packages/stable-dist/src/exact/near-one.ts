import { fromUpperTail, type LogValues } from './log-values.js';

/**
 * Fourier inversion for alpha next to 1, where Zolotarev's peak is narrower than the rounding of
 * its place. With e = alpha - 1 the characteristic function is, for t > 0,
 * exp(-t - (e + i skew) t (t^e - 1) / e), skew = beta e cot(pi e / 2), which is smooth through
 * e = 0 and never forms zeta. The path of t is turned so that the integrand decays as exp(-s).
 */

/** A node of the double-exponential rule s = exp(t - exp(-t)), with its weight for ds / s. */
interface Node {
  readonly s: number;
  readonly logS: number;
  readonly weight: number;
}

const STEP = 1 / 7;
const FIRST_STEP = -26;
const LAST_STEP = 31;

let rule: readonly Node[] | undefined;

function decayRule(): readonly Node[] {
  return (rule ??= Array.from({ length: LAST_STEP - FIRST_STEP + 1 }, (_, i) => {
    const t = (FIRST_STEP + i) * STEP;
    const logS = t - Math.exp(-t);
    return { s: Math.exp(logS), logS, weight: STEP * (1 + Math.exp(-t)) };
  }));
}

/** (exp(e y) - 1) / e, and its limit y at e = 0. */
function scaledExpm1(e: number, y: number): number {
  return e === 0 ? y : Math.expm1(e * y) / e;
}

/** beta e cot(pi e / 2), and its limit at e = 0. */
function skewOf(e: number, beta: number): number {
  return beta * (e === 0 ? 2 / Math.PI : e / Math.tan((Math.PI / 2) * e));
}

/**
 * For small beta and moderate x >= 0: along the ray t = s / (1 + ix), on which the Cauchy law's
 * integrand is exactly exp(-s) and this law's is a mild distortion of it.
 */
export function nearCauchy(alpha: number, beta: number, x: number): LogValues {
  const e = alpha - 1;
  const skew = skewOf(e, beta);
  const norm = 1 + x * x;
  const logRadius = -Math.log1p(x * x) / 2;
  const angle = -Math.atan(x);
  // (exp(i e angle) - 1) / e
  const turnReal = e === 0 ? 0 : (-2 * Math.sin((e * angle) / 2) ** 2) / e;
  const turnImaginary = e === 0 ? angle : Math.sin(e * angle) / e;
  // (e + i skew) / (1 + ix)
  const factorReal = (e + skew * x) / norm;
  const factorImaginary = (skew - e * x) / norm;

  let density = 0;
  let tail = 0;
  for (const { s, logS, weight } of decayRule()) {
    const stretch = scaledExpm1(e, logS + logRadius);
    // (t^e - 1) / e
    const real = stretch + (1 + e * stretch) * turnReal;
    const imaginary = (1 + e * stretch) * turnImaginary;
    const size = weight * Math.exp(-s * (1 + factorReal * real - factorImaginary * imaginary));
    const phase = -s * (factorReal * imaginary + factorImaginary * real);
    const sine = Math.sin(phase);
    density += size * s * (Math.cos(phase) + x * sine);
    tail += size * sine;
  }
  return fromUpperTail(
    Math.log(density / (Math.PI * norm)),
    Math.log((Math.atan2(1, x) + tail) / Math.PI),
  );
}

/**
 * For large x and beta > -1: along the imaginary axis t = -i r, r = s / x, where the factor
 * 1 + beta of a nearly light tail stands apart and nothing cancels. The integrand may grow again
 * far beyond the last node; what lies past its minimum is below exp(-100).
 */
export function nearOneTail(alpha: number, beta: number, x: number): LogValues {
  const e = alpha - 1;
  const skew = skewOf(e, beta);
  const logX = Math.log(x);
  const sine = Math.sin((Math.PI / 2) * e);
  const amplitude = (1 + beta) * Math.cos((Math.PI / 2) * e);
  const logCosine = Math.log1p(-sine * sine) / 2;
  // (r^e cos(pi e / 2) - 1) / e at s = 1
  const offset = scaledExpm1(e, (e === 0 ? 0 : logCosine / e) - logX);
  const inversePower = Math.exp(-alpha * logX);

  let density = 0;
  let tail = 0;
  for (const { s, logS, weight } of decayRule()) {
    const stretch = scaledExpm1(e, logS);
    const power = s * (1 + e * stretch);
    const drift = (skew * s * (offset + stretch * (1 + e * offset))) / x;
    const phase = amplitude * power * inversePower;
    const sinc = phase < 1e-8 ? 1 : Math.sin(phase) / phase;
    const term = weight * Math.exp(sine * power * inversePower - drift - s) * power * sinc;
    density += term * s;
    tail += term;
  }
  const factor = amplitude / Math.PI;
  return fromUpperTail(
    Math.log(factor * density) - alpha * logX - logX,
    Math.log(factor * tail) - alpha * logX,
  );
}
