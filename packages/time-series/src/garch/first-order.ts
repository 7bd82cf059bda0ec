import {
  ALPHA,
  BETA,
  extrasOf,
  FIRST_PARTIAL,
  INVERSE_DEGREES,
  LOG_OMEGA,
  MU,
  type Shape,
} from './coordinates.js';
import {
  AR,
  DEGREES,
  KERNEL_LOGS,
  MA,
  OMEGA,
  PULLS,
  SLOTS,
  squareShocks,
  sumDefaultSteps,
  sumSteps,
  VALUE,
  VARIANCE_LOGS,
} from './forward-passes.js';
import { normalTotal, studentTotal } from './innovations.js';
import { deviationsFrom, meanSquare, scratch, sum } from './recursions.js';

export function isFirstOrder(shape: Shape): boolean {
  return (
    extrasOf(shape).length === 0 &&
    shape.factors.every(({ step, order }) => step === 1 && order === 1)
  );
}

// These hold nothing from one evaluation to the next, so all costs share them.
const point = /* @__PURE__ */ new Float64Array(SLOTS);
const opening = /* @__PURE__ */ new Float64Array(SLOTS);
const sums = /* @__PURE__ */ new Float64Array(SLOTS);

/** The cost of symmetric GARCH with a mean up to ARMA(1,1), and its gradient, in one pass. */
export class FirstOrderCost {
  /** Of the mean cost, at the point last given to {@link at}. */
  gradient: number[] = [];
  private last: { x: readonly number[]; cost: number } | undefined;
  private readonly openingValues: Float64Array;
  private readonly openingMean: number;
  private readonly openingVariance: number;

  constructor(
    private readonly values: Float64Array,
    private readonly shape: Shape,
    openingSize: number,
  ) {
    this.openingValues = values.subarray(0, openingSize);
    this.openingMean = sum(this.openingValues) / openingSize;
    const [deviations] = scratch(1, openingSize);
    this.openingVariance = meanSquare(
      deviationsFrom(this.openingMean, this.openingValues, deviations),
    );
  }

  /** The mean cost over the steps. */
  at(x: readonly number[]): number {
    if (this.last?.x.every((at, i) => at === x[i])) return this.last.cost;
    const { student, factors } = this.shape;
    const n = this.values.length;
    point[MU] = x[MU];
    point[OMEGA] = Math.exp(x[LOG_OMEGA]);
    point[ALPHA] = x[ALPHA];
    point[BETA] = x[BETA];
    point[DEGREES] = student ? 1 / x[INVERSE_DEGREES] : Infinity;
    point[AR] = point[MA] = 0;
    // A lone partial autocorrelation is the AR coefficient, or minus the MA coefficient.
    factors.forEach(({ name }, i) => {
      if (name === 'ar') point[AR] = x[FIRST_PARTIAL + i];
      else point[MA] = -x[FIRST_PARTIAL + i];
    });
    this.updateSums();
    const { total, byInverseDegrees } = student
      ? studentTotal(n, point[DEGREES], sums[VARIANCE_LOGS], sums[KERNEL_LOGS], sums[PULLS])
      : normalTotal(n, sums[VARIANCE_LOGS], sums[PULLS]);

    this.gradient = [
      sums[MU] / n,
      (point[OMEGA] * sums[OMEGA]) / n,
      sums[ALPHA] / n,
      sums[BETA] / n,
      byInverseDegrees / n,
    ];
    for (const { name } of factors) this.gradient.push((name === 'ar' ? sums[AR] : -sums[MA]) / n);
    this.last = { x: x.slice(), cost: total / n };
    return total / n;
  }

  private updateSums(): void {
    const { values } = this;
    const hasLags = this.shape.factors.length > 0;
    if (hasLags) {
      squareShocks(this.openingValues, point, opening);
    } else {
      const offset = point[MU] - this.openingMean;
      opening[VALUE] = this.openingVariance + offset * offset;
      opening[MU] = 2 * offset;
    }
    if (hasLags || this.shape.student) sumSteps(values, point, opening, sums, hasLags);
    else sumDefaultSteps(values, point, opening, sums);
  }
}
