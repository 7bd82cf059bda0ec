import { stable, type StableLaw } from 'paretian';
import { numberIn } from './digits.js';

export interface LawSettings {
  alpha: string;
  beta: string;
  scale: string;
  location: string;
  parameterization: string;
}

export type Range = readonly [number, number];

/** A stable law beside the normal law that it becomes at alpha = 2, with all that is drawn of them. */
export interface Portrait {
  law: StableLaw;
  normal: StableLaw;
  /** The location in S0, which stays near the mode. */
  center: number;
  density: { window: Range; x: Float64Array; stable: Float64Array; normal: Float64Array };
  /** `distance` is from the center, in scales. */
  tails: { distance: Float64Array; upper: Float64Array; lower: Float64Array; normal: Float64Array };
  quantiles: { probability: number; stable: number; normal: number }[];
  /** `deviations` counts the normal law's standard deviations from the center. */
  exceedances: { deviations: number; upper: number; lower: number; normal: number }[];
}

export const DISTANCES: Range = [0.1, 1000];
const HOME_WINDOW: Range = [-10, 10];
const DENSITY_POINTS = 241;
const TAIL_POINTS = 97;
const PROBABILITIES = [0.001, 0.01, 0.25, 0.5, 0.75, 0.99, 0.999];
const DEVIATIONS = [1, 2, 3, 4, 5, 7, 10];

/** @throws If the settings are no law, or one that doubles cannot draw. */
export function portraitOf(settings: LawSettings): Portrait {
  const law = lawOf(settings);
  const { scale } = law;
  const center = law.withParameterization('S0').location;
  const normal = stable({ alpha: 2, scale, location: center });
  const window = windowOf(center, scale);
  const x = densityGrid(law, center, window);
  const distance = evenly(Math.log(DISTANCES[0]), Math.log(DISTANCES[1]), TAIL_POINTS).map(
    Math.exp,
  );
  const above = distance.map((scales) => center + scales * scale);
  const below = distance.map((scales) => center - scales * scale);
  return {
    law,
    normal,
    center,
    density: { window, x, stable: law.pdf(x), normal: normal.pdf(x) },
    tails: { distance, upper: law.sf(above), lower: law.cdf(below), normal: normal.sf(above) },
    quantiles: PROBABILITIES.map((probability) => ({
      probability,
      stable: law.quantile(probability),
      normal: normal.quantile(probability),
    })),
    exceedances: DEVIATIONS.map((deviations) => {
      const offset = deviations * Math.SQRT2 * scale;
      const [high, low] = [center + offset, center - offset];
      return { deviations, upper: law.sf(high), lower: law.cdf(low), normal: normal.sf(high) };
    }),
  };
}

function lawOf(settings: LawSettings): StableLaw {
  const { parameterization } = settings;
  if (parameterization !== 'S0' && parameterization !== 'S1') {
    throw new Error(`The parameterization must be S0 or S1, not "${parameterization}".`);
  }
  const numberOf = (name: keyof LawSettings) => numberIn(name, settings[name]);
  return stable({
    alpha: numberOf('alpha'),
    beta: numberOf('beta'),
    scale: numberOf('scale'),
    location: numberOf('location'),
    parameterization,
  });
}

/** The axis stands still while the law fits on it, so that a slider is seen to move the curve. */
function windowOf(center: number, scale: number): Range {
  if (Math.abs(center) <= 7 && scale >= 0.2 && scale <= 4) return HOME_WINDOW;
  if (scale < 1e-9 * Math.abs(center) || scale < 1e-100 || scale > 1e100) {
    throw new Error(
      `A law of scale ${scale} about ${center} is beyond what can be drawn. Bring the scale nearer to 1, or the location to 0; next to alpha 1, use S0.`,
    );
  }
  return [center - 10 * scale, center + 10 * scale];
}

/** Points crowd about the peak, which for a small alpha is a spike at the location in S1. */
function densityGrid(law: StableLaw, center: number, [from, to]: Range): Float64Array {
  const isSpiked = law.alpha < 0.6;
  const peak = isSpiked ? law.withParameterization('S1').location : center;
  const width = law.scale * (isSpiked ? 0.02 : 1);
  const stretched = (x: number) => Math.asinh((x - peak) / width);
  const steps = evenly(stretched(from), stretched(to), DENSITY_POINTS);
  return steps.map((step) => peak + width * Math.sinh(step));
}

function evenly(from: number, to: number, length: number): Float64Array {
  return Float64Array.from({ length }, (_, i) => from + ((to - from) * i) / (length - 1));
}
