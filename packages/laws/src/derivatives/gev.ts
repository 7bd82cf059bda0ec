import { inParameters, type Values } from './variables.js';

/** Below this |shape · z|, the derivatives in the shape cancel, and come from their series. */
const SERIES_BELOW = 1e-3;

/** In the order shape, scale, location. */
export function gevDerivatives(values: Values, counts: Values) {
  return ({ shape, scale, location }: { shape: number; scale: number; location: number }) => {
    // The letters x, s and m mark derivatives in the shape, the log scale and the location.
    let [n, value, x, s, m, xx, sx, ss, mx, ms, mm] = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
    for (let i = 0; i < values.length; i++) {
      const count = counts[i];
      const z = (values[i] - location) / scale;
      const v = shape * z;
      if (!(v > -1)) return undefined;
      const p = 1 / (1 + v);
      const zp = z * p;
      // y is the value on the Gumbel scale, and the log density is −(1 + shape) y − exp(−y).
      const y = Math.abs(v) < 1e-17 ? z : Math.log1p(v) / shape;
      const isSmall = Math.abs(v) < SERIES_BELOW;
      const yx = isSmall
        ? z * z * (-1 / 2 + v * (2 / 3 + v * (-3 / 4 + (v * 4) / 5)))
        : (zp - y) / shape;
      const yxx = isSmall
        ? z * z * z * (2 / 3 + v * (-3 / 2 + (v * 12) / 5))
        : -(zp * zp + 2 * yx) / shape;
      const hazard = count * Math.exp(-y);
      const slope = hazard - count * (1 + shape);
      const cross = slope * zp + hazard * yx + count;
      const along = slope * p - hazard * zp;
      n += count;
      value -= count * (1 + shape) * y + hazard;
      x += slope * yx - count * y;
      s -= slope * zp;
      m -= slope * p;
      xx += slope * yxx - hazard * yx * yx - 2 * count * yx;
      sx += zp * cross;
      mx += p * cross;
      ss += zp * along;
      ms += p * along;
      mm -= p * p * (slope * shape + hazard);
    }
    return inParameters(
      [{ unit: 1 }, { logOf: scale }, { unit: scale }],
      value - n * Math.log(scale),
      [x, s - n, m],
      [[xx], [sx, ss], [mx, ms, mm]],
    );
  };
}
