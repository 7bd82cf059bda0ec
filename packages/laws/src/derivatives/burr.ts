import { inParameters, type Values } from './variables.js';

/** In the order alpha, rho, scale. The location is a threshold, which is never fitted. */
export function burrDerivatives(values: Values, counts: Values) {
  const logs = values.map(Math.log);
  return (law: { alpha: number; rho: number; scale: number; location: number }) => {
    const { alpha, rho, scale, location } = law;
    const [c, d, logScale] = [-rho * alpha, -1 / rho, Math.log(scale)];
    // With y = c log z, the log density is log(alpha / x) − soft(−y) − d soft(y), soft = log(1 + eʸ).
    let [n, rest, soft, share, shareY, slope, slopeY, bend, bendY, bendYY] = [
      0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    ];
    for (let i = 0; i < values.length; i++) {
      const count = counts[i];
      const logX = location === 0 ? logs[i] : Math.log(values[i] - location);
      const y = c * (logX - logScale);
      const small = Math.exp(-Math.abs(y));
      const corner = Math.log1p(small);
      const above = (y > 0 ? 1 : small) / (1 + small);
      const below = (y > 0 ? small : 1) / (1 + small);
      const rise = count * (below - d * above);
      const curve = count * (d + 1) * above * below;
      n += count;
      rest += count * (logX + corner + Math.max(-y, 0));
      soft += count * d * (corner + Math.max(y, 0));
      share += count * d * above;
      shareY += count * d * above * y;
      slope += rise;
      slopeY += rise * y;
      bend += curve;
      bendY += curve * y;
      bendYY += curve * y * y;
    }
    const [stretch, mixed] = [slopeY - bendYY, c * (bendY - slope)];
    return inParameters(
      [{ logOf: alpha }, { logOf: rho }, { logOf: scale }],
      n * Math.log(alpha) - rest - soft,
      [n + slopeY, slopeY + soft, -c * slope],
      [
        [stretch],
        [stretch + shareY, stretch + 2 * shareY - soft],
        [mixed, mixed - c * share, -c * c * bend],
      ],
    );
  };
}
