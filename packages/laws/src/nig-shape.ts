import { bracketRoot, findRoot, normalQuantile } from '@paretian/numerics';
import { logScaledBessel } from './bessel.js';
import { nigExponent, nigUpperTail } from './nig-tails.js';
import { logOneMinusExp, type Shape } from './shape.js';

/** The NIG law with delta 1 and mu 0, whose alpha and beta are a and b. */
export function nigShape(a: number, b: number): Shape {
  const g = Math.sqrt(a - b) * Math.sqrt(a + b);
  const [mean, variance, logA] = [b / g, (a / g) ** 2 / g, Math.log(a)];
  const [right, left] = [b, -b].map((skew) => nigUpperTail(a, skew, g));

  /** One side of the law, as the upper side of the law or of its mirror image. */
  function sideOf(near: typeof right, far: typeof right, center: number) {
    function logsf(z: number): number {
      const other = z < center ? far(-z) : 0;
      return other < -Math.LN2 ? logOneMinusExp(other) : near(z);
    }
    function isf(p: number): number {
      const gap = (z: number) => logsf(z) - Math.log(p);
      const step = Math.min(Math.sqrt(variance), a / g);
      const bracket = bracketRoot(gap, center, gap(center) > 0 ? step : -step);
      return bracket ? findRoot(gap, ...bracket) : Infinity;
    }
    return { logsf, isf };
  }
  const [upper, lower] = [sideOf(right, left, mean), sideOf(left, right, -mean)];

  return {
    lower: -Infinity,
    upper: Infinity,
    gamma: 0,
    mean,
    variance,
    logpdf(z) {
      const r = Math.abs(z) < 1e100 ? Math.sqrt(1 + z * z) : Math.abs(z);
      const logR = Math.log(r);
      return (
        logScaledBessel(logA + logR) - 2 * logR - Math.log(Math.PI) - nigExponent(a, b, g, z, r)
      );
    },
    logsf: upper.logsf,
    logcdf: (z) => lower.logsf(-z),
    isf: (p) => (p > 0.5 ? -lower.isf(1 - p) : upper.isf(p)),
    quantile: (p) => (p > 0.5 ? upper.isf(1 - p) : -lower.isf(p)),
    uniformsPerDraw: 3,
    // A normal value whose variance is inverse Gaussian (Michael, Schucany and Haas 1976).
    draw(uniforms, out) {
      for (let i = 0; i < out.length; i++) {
        const half = normalQuantile(uniforms[3 * i]) ** 2 / (2 * g);
        const root = 1 + half + Math.sqrt(half) * Math.sqrt(half + 2);
        const mixing = (uniforms[3 * i + 1] * (1 + root) < 1 ? root : 1 / root) / g;
        out[i] = b * mixing + Math.sqrt(mixing) * normalQuantile(uniforms[3 * i + 2]);
      }
    },
  };
}
