import { findRoot } from '@paretian/numerics';
import { compress, expand, type Frame } from './frame.js';

/** The central difference of order eight. */
const STENCIL = [4 / 5, -1 / 5, 4 / 105, -1 / 280];

/**
 * The root of the slope of the log density: a search for the maximum itself would give only half
 * the digits. Stable laws are unimodal (Yamazato 1978), so the walk that starts on the heavy side
 * meets one change of sign.
 */
export function mode(frame: Frame): number {
  const { law, unit, body, origin } = frame;
  if (law.beta === 0 || law.alpha === 2) return law.location;
  const spacing = 0.01 / (1 + Math.abs(body));
  const slope = (w: number): number => {
    const step = spacing * (Math.abs(w) + unit);
    return STENCIL.reduce(
      (sum, weight, i) =>
        sum + weight * (frame.logpdf(w + (i + 1) * step) - frame.logpdf(w - (i + 1) * step)),
      0,
    );
  };

  const heavySide = Math.sign(law.beta);
  const stride = heavySide / Math.min(4 * law.alpha, 4);
  let outer = body + heavySide;
  while (true) {
    const inner = expand(compress(outer, unit) - stride, unit);
    // The mode is on the heavy side of zeta: here it is closer to zeta than a double can tell.
    if (unit < 1e-300 && heavySide * inner < 1e-290) return origin;
    if (heavySide * slope(inner) >= 0) {
      const root = findRoot(slope, Math.min(inner, outer), Math.max(inner, outer));
      return origin + law.scale * root;
    }
    outer = inner;
  }
}
