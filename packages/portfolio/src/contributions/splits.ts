import { ParetianError, type Control } from '@paretian/core';
import { student } from '@paretian/laws';
import { normalPdf, normalQuantile } from '@paretian/numerics';
import { fitStudentRows } from '../multivariate-student.js';
import { counted } from '../returns/words.js';
import { meanOf, type Losses } from './losses.js';
import type { RiskContributions } from './types.js';

/** Every method weighs the steps. A holding's weighted mean loss then adds up to the portfolio's. */
export interface Weighing {
  /** Weights that sum to 1, and give the centre of a loss. */
  readonly centre: Float64Array;
  /** Weights that sum to 0, and give how a loss grows as the portfolio goes deeper into its tail. */
  readonly slope: Float64Array;
  /** Weights that sum to 1, and give a loss near the figure. Without them, the slope starts at the centre. */
  readonly level?: Float64Array;
}

export interface Split extends Pick<RiskContributions, 'method' | 'basis'> {
  /** The weights when only the steps marked 1 are kept. */
  readonly weigh: (kept: Float64Array) => Weighing;
  /** The figure that the method gives of itself. */
  readonly ownTotal: () => number;
  /** By how much errors are too small, since the weights are not fitted again. */
  readonly errorFactor?: number;
}

type Figure = Pick<RiskContributions, 'measure' | 'probability'>;

/** A split of fewer steps than this would be mostly noise. */
const LEAST_STEPS = 10;
/** Rows times columns squared: beyond this a Student fit takes more than a few seconds. */
const MOST_STUDENT_COST = 5e7;

const sumOf = (values: Float64Array) => values.reduce((sum, value) => sum + value, 0);

function normalized(weights: Float64Array): Float64Array {
  const total = sumOf(weights);
  return weights.map((weight) => weight / total);
}

export function weighted(weights: Float64Array, values: Float64Array): number {
  let sum = 0;
  for (let t = 0; t < values.length; t++) sum += weights[t] * values[t];
  return sum;
}

/** The mean parts of the worst steps; for the value at risk, of the steps around it, by a triangular kernel on ranks. */
export function tailDaysSplit({ whole }: Losses, { measure, probability }: Figure): Split {
  const n = whole.length;
  const order = Uint32Array.from(whole.keys()).sort((a, b) => whole[b] - whole[a]);
  const beyond = n * (1 - probability);
  const depth = Math.max(beyond, Math.min(LEAST_STEPS, n / 4));
  const reach = Math.max(1, Math.min(depth, n - depth, 3 * depth ** 0.8));
  const inTail = (steps: number) => (rank: number) => Math.min(1, Math.max(0, steps - rank));
  const nearFigure = (rank: number) => Math.max(0, 1 - Math.abs(rank + 0.5 - depth) / reach);

  function byRank(kept: Float64Array, kernel: (rank: number) => number): Float64Array {
    const [weights, step] = [new Float64Array(n), n / sumOf(kept)];
    let rank = 0;
    for (const t of order) if (kept[t]) weights[t] = kernel(step * rank++);
    return normalized(weights);
  }
  const isShortfall = measure === 'expectedShortfall';
  const steps = isShortfall
    ? `the worst ${counted(Math.ceil(depth - 1e-9), 'step')}`
    : `the ${counted(order.filter((_, rank) => nearFigure(rank) > 1e-9).length, 'step')} around it`;
  return {
    method: 'tail-days',
    basis: `The split of the ${isShortfall ? 'shortfall' : 'value at risk'} is that of ${steps}${depth > beyond ? ', since too few lie so far out' : ''}.`,
    weigh(kept) {
      const centre = normalized(kept);
      // The worse half at most, so that the slope rests on losses well clear of the centre.
      const worst = byRank(kept, inTail(Math.min(depth, n / 2)));
      const level = byRank(kept, isShortfall ? inTail(depth) : nearFigure);
      return { centre, level, slope: worst.map((weight, t) => weight - centre[t]) };
    },
    ownTotal: () =>
      isShortfall
        ? weighted(byRank(new Float64Array(n).fill(1), inTail(beyond)), whole)
        : whole[order[Math.min(n - 1, Math.floor(beyond + 1e-9))]],
  };
}

/** Under an elliptical law, a holding's mean loss is linear in the portfolio's, at any probability. */
function regression(whole: Float64Array, weights: Float64Array): Weighing {
  const centre = normalized(weights);
  const mean = weighted(centre, whole);
  return { centre, slope: centre.map((weight, t) => weight * (whole[t] - mean)) };
}

export function normalSplit({ whole }: Losses, { measure, probability }: Figure): Split {
  return {
    method: 'normal',
    basis: 'The split is that of a multivariate normal distribution.',
    weigh: (kept) => regression(whole, kept),
    ownTotal() {
      const [mean, z] = [meanOf(whole), normalQuantile(probability)];
      const variance = sumOf(whole.map((loss) => (loss - mean) ** 2)) / (whole.length - 1);
      const multiple = measure === 'valueAtRisk' ? z : normalPdf(z) / (1 - probability);
      return mean + multiple * Math.sqrt(variance);
    },
  };
}

export function studentSplit(losses: Losses, figure: Figure, control: Control): Split {
  const { parts, whole } = losses;
  const varying = parts.filter((part) => part.some((loss) => loss !== part[0]));
  const p = varying.length;
  const isAffordable = p > 0 && whole.length * p ** 2 <= MOST_STUDENT_COST;
  const found = isAffordable ? fitOrNothing(varying, control) : undefined;
  if (!found) {
    const split = tailDaysSplit(losses, figure);
    const cause = p > 0 && !isAffordable ? 'are too many for a' : 'have no';
    return { ...split, basis: `The holdings ${cause} multivariate Student fit. ${split.basis}` };
  }
  const [df, weights] = [found.fit.degreesOfFreedom, found.weights];
  return {
    method: 'student',
    basis: `The split is that of a multivariate Student distribution with ${Number(df.toPrecision(3))} degrees of freedom.`,
    weigh: (kept) =>
      regression(
        whole,
        weights.map((weight, t) => weight * kept[t]),
      ),
    errorFactor: (df + p + 2) / (df + p),
    ownTotal() {
      const { measure, probability } = figure;
      if (measure === 'expectedShortfall' && df <= 1) {
        const message = `With ${df.toPrecision(2)} degrees of freedom, the expected shortfall is infinite.`;
        throw new ParetianError('undefined-estimate', message);
      }
      const { centre, slope } = regression(whole, weights);
      const law = student({ degreesOfFreedom: df });
      const t = law.quantile(probability);
      const multiple =
        measure === 'valueAtRisk'
          ? t
          : (law.pdf(t) * (df + t ** 2)) / ((df - 1) * (1 - probability));
      return weighted(centre, whole) + multiple * Math.sqrt(weighted(slope, whole));
    },
  };
}

function fitOrNothing(columns: readonly Float64Array[], control: Control) {
  try {
    return fitStudentRows(columns, undefined, control);
  } catch (error) {
    if (error instanceof ParetianError) return undefined;
    throw error;
  }
}
