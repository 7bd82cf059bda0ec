/** Halfway across the sector where both e^(itx) and the characteristic function decay. */
const angleFor = (alpha: number) => Math.PI / (4 * Math.max(alpha, 1));

/** Terms that have fallen by this many powers of e are dropped. */
const CUTOFF = 42;

/**
 * P(|X| > x) for the standard symmetric stable law and its first two derivatives in alpha, at
 * x = exp(logX). With φ = exp(−t^α) it is (2/π) Im ∫ e^(itx) (1 − φ) dt/t, summed by the
 * trapezoidal rule in ln |t| along a ray. The terms are as small as the tail, so its digits last.
 */
export function massBeyond(alpha: number, logX: number): [number, number, number] {
  const angle = angleFor(alpha);
  const step = (2 * Math.PI * angle) / CUTOFF;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const [cosPower, sinPower] = [Math.cos(alpha * angle), Math.sin(alpha * angle)];
  const first = -Math.max(logX, 0) - CUTOFF / alpha;
  const last = Math.log(CUTOFF / sin) - logX;
  let mass = 0;
  let slope = 0;
  let curvature = 0;

  for (let i = 0, logRadius = last; logRadius > first; logRadius = last - ++i * step) {
    const turn = Math.exp(logRadius + logX);
    const damping = Math.exp(-turn * sin);
    const waveRe = damping * Math.cos(turn * cos);
    const waveIm = damping * Math.sin(turn * cos);
    const power = Math.exp(alpha * logRadius);
    const pRe = power * cosPower;
    const pIm = power * sinPower;
    const sizeLessOne = Math.expm1(-pRe);
    const halfSin = Math.sin(pIm / 2);
    const versine = 2 * halfSin * halfSin;
    const phiRe = (1 + sizeLessOne) * (1 - versine);
    const phiIm = -(1 + sizeLessOne) * Math.sin(pIm);
    mass += waveIm * (versine - sizeLessOne * (1 - versine)) - waveRe * phiIm;

    // With p = t^α, the derivative of 1 − φ is φ p ln t, and the next is that times (1 − p) ln t.
    const aRe = waveRe * phiRe - waveIm * phiIm;
    const aIm = waveRe * phiIm + waveIm * phiRe;
    const bRe = pRe * logRadius - pIm * angle;
    const bIm = pRe * angle + pIm * logRadius;
    const termIm = aRe * bIm + aIm * bRe;
    slope += termIm;
    curvature += (aRe * bRe - aIm * bIm) * (angle - bIm) + termIm * (logRadius - bRe);
  }
  const weight = (2 * step) / Math.PI;
  return [weight * mass, weight * slope, weight * curvature];
}
