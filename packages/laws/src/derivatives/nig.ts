import { logScaledBessel, logScaledBesselSlope } from '../bessel.js';
import { nigExponent } from '../nig-tails.js';
import { inParameters, type Values } from './variables.js';

/** In the order alpha, beta, delta, mu. */
export function nigDerivatives(values: Values, counts: Values) {
  return (law: { alpha: number; beta: number; delta: number; mu: number }) => {
    const { alpha, beta, delta, mu } = law;
    const [a, b] = [alpha * delta, beta * delta];
    if (!(Math.abs(b) < a)) return undefined;
    const [g, logA] = [Math.sqrt(a - b) * Math.sqrt(a + b), Math.log(a)];
    // The letters t, s and m mark derivatives in log alpha, log delta and mu / delta.
    let [n, value, zSum, t, s, m, tt, st, ss, mt, ms, mm] = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
    for (let i = 0; i < values.length; i++) {
      const count = counts[i];
      const z = (values[i] - mu) / delta;
      const r = Math.sqrt(1 + z * z);
      const logR = Math.log(r);
      const w = a * r;
      const slope = logScaledBesselSlope(logA + logR);
      // The first two derivatives of log(w K₁(w)) in log w.
      const first = slope - w;
      const second = (w > 1e5 ? 3 / (8 * w) : slope * (2 - slope) + w * (2 * slope - 1)) - w;
      const rs = 1 / (r * r);
      const rm = -z * rs;
      n += count;
      value += count * (logScaledBessel(logA + logR) - 2 * logR - nigExponent(a, b, g, z, r));
      zSum += count * z;
      t += count * first;
      s += count * (first - 2) * rs;
      m += count * (first - 2) * rm;
      tt += count * second;
      st += count * second * rs;
      mt += count * second * rm;
      ss += count * (second * rs * rs + (first - 2) * 2 * rm * rm);
      ms += count * (second - 2 * (first - 2)) * rs * rm;
      mm += count * (second * rm * rm + (first - 2) * (rs * rs - rm * rm));
    }
    const [steep, lean] = [(n * a * a) / g, (n * b) / g];
    return inParameters(
      [{ logOf: alpha }, { unit: 1 / delta }, { logOf: delta }, { unit: delta }],
      value - n * Math.log(Math.PI * delta),
      [t + steep, zSum - lean, s + n * (g + 1), m - n * b],
      [
        [tt + steep * (1 - (b / g) ** 2)],
        [lean * (a / g) ** 2, -steep / g / g],
        [st + steep, -lean, ss + n * g],
        [mt, -n, ms, mm],
      ],
    );
  };
}
