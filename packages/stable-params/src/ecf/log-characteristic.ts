import { skewDrift } from '@paretian/stable-dist';

/** A stable law in S0, but for its location, on which no covariance depends. */
export interface EcfLaw {
  readonly alpha: number;
  readonly beta: number;
  readonly scale: number;
}

/** The part of the phase of φ(t) that beta multiplies, for t ≥ 0. */
export function skewPhase(alpha: number, scale: number, t: number): number {
  return t === 0 ? 0 : scale * t * skewDrift(alpha, Math.log(scale * t));
}

/** The sample's ln(−ln |φ(t)|) and its phase, unwrapped along the ascending frequencies. */
export function empiricalTransform(data: Float64Array, frequencies: readonly number[]) {
  let phase = 0;
  const points = frequencies.map((t) => {
    const [re, im] = meanWave(data, t);
    const angle = Math.atan2(im, re);
    phase = angle + 2 * Math.PI * Math.round((phase - angle) / (2 * Math.PI));
    return { decay: Math.log(-Math.log(Math.hypot(re, im))), phase };
  });
  return { decays: points.map((point) => point.decay), phases: points.map((point) => point.phase) };
}

function meanWave(data: Float64Array, t: number): [re: number, im: number] {
  let re = 0;
  let im = 0;
  for (const x of data) {
    re += Math.cos(t * x);
    im += Math.sin(t * x);
  }
  return [re / data.length, im / data.length];
}

/**
 * n times the asymptotic covariance of the decays, followed by the phases. With L(t) the relative
 * error of the empirical φ(t), n E L(s)L(±t) = φ(s ± t) / (φ(s) φ(±t)) − 1.
 */
export function transformCovariance(
  { alpha, beta, scale }: EcfLaw,
  frequencies: readonly number[],
) {
  const size = frequencies.length;
  const powerAt = (t: number) => (scale * t) ** alpha;
  const phaseAt = (t: number) => (beta === 0 ? 0 : beta * skewPhase(alpha, scale, t));
  const [powers, phases] = [frequencies.map(powerAt), frequencies.map(phaseAt)];
  const matrix = Array.from({ length: 2 * size }, () => new Array<number>(2 * size).fill(0));
  const set = (i: number, j: number, value: number) => {
    matrix[i][j] = matrix[j][i] = value / 2;
  };
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      const moment = (t: number, phase: number) => {
        // Less 1 throughout: at low frequencies the moments are far below the rounding of 1.
        const excess = Math.expm1(powers[i] + powers[j] - powerAt(t));
        const angle = phaseAt(t) - phase;
        return {
          re: excess * Math.cos(angle) - 2 * Math.sin(angle / 2) ** 2,
          im: (1 + excess) * Math.sin(angle),
        };
      };
      const sum = moment(frequencies[i] + frequencies[j], phases[i] + phases[j]);
      const difference = moment(frequencies[i] - frequencies[j], phases[i] - phases[j]);
      set(i, j, (difference.re + sum.re) / (powers[i] * powers[j]));
      set(size + i, size + j, difference.re - sum.re);
      set(i, size + j, (difference.im - sum.im) / powers[i]);
      set(j, size + i, (-difference.im - sum.im) / powers[j]);
    }
  }
  return matrix;
}
