import { stable } from '@paretian/stable-dist';
import { A, AA, VALUE, X, XA, XX } from './inversion-ray.js';
import { densityParameterization } from './log-density.js';

const STEP = 2 ** -15;

/**
 * The exact log density with derivatives by differences, for points so deep in a light tail that
 * Fourier inversion cannot see them. Only a pinned beta near ±1 or alpha = 2 puts data there, so
 * the derivatives in beta are not needed.
 */
export function lightTailDensity(alpha: number, beta: number, alphaIsFree: boolean) {
  const parameterization = densityParameterization(alpha);
  const lawAt = (at: number) => stable({ alpha: at, beta, parameterization });
  const law = lawAt(alpha);
  // Differences in alpha are one-sided, so as to stay at or below 2.
  const below = alphaIsFree ? [lawAt(alpha - STEP), lawAt(alpha - 2 * STEP)] : undefined;

  return (x: number, out: Float64Array): void => {
    // In S1, 0 is the edge of the support.
    const h = STEP * (parameterization === 'S1' && x !== 0 ? Math.abs(x) : 1);
    const [left, value, right] = [law.logpdf(x - h), law.logpdf(x), law.logpdf(x + h)];
    out.fill(0);
    out[VALUE] = value;
    out[X] = (right - left) / (2 * h);
    out[XX] = (right - 2 * value + left) / h / h;
    if (!below) return;
    const [once, twice] = [below[0].logpdf(x), below[1].logpdf(x)];
    out[A] = (3 * value - 4 * once + twice) / (2 * STEP);
    out[AA] = (value - 2 * once + twice) / STEP ** 2;
    out[XA] = (right - value - (below[0].logpdf(x + h) - once)) / (h * STEP);
  };
}
