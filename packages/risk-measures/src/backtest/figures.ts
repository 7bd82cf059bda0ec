import {
  ParetianError,
  type Control,
  type Estimator,
  type Result,
  type Sample,
  type Warning,
} from '@paretian/core';
import type { RiskDetails } from '../estimators/task.js';
import type { Subject } from './subject.js';

/** What one subject makes of one window. */
export interface Figures {
  readonly valueAtRisk: number;
  /** NaN where there is none. */
  readonly expectedShortfall: number;
  /** Why a loss model gave none. */
  readonly shortfallError?: string;
  readonly warnings: readonly Warning[];
}

/** A shortfall may fall this far below its value at risk by rounding alone. */
const ROUNDING = 1e-9;

export function estimateFigures(sample: Sample, subject: Subject, control: Control): Figures {
  const { settings, measure, companion } = subject;
  const { estimator, tail } = settings;
  // An estimator that cannot be told the side takes losses.
  const mustTurn = tail === 'lower' && !('tail' in estimator.options);
  const own = riskBy(estimator, mustTurn ? sample.values.map((value) => -value) : sample, control);
  const { warnings } = own.result;
  if (!companion) return { valueAtRisk: own.risk, expectedShortfall: NaN, warnings };

  const other = () => riskBy(companion, sample, control, chosenModel(own.result, companion)).risk;
  if (measure === 'expectedShortfall') return { ...inOrder(other(), own.risk), warnings };
  const both = attempt(() => inOrder(own.risk, other()));
  return both instanceof ParetianError
    ? { valueAtRisk: own.risk, expectedShortfall: NaN, shortfallError: both.finding, warnings }
    : { ...both, warnings };
}

/** The answer, or the error that says why these data have none. Any other error is a fault. */
export function attempt<Answer>(compute: () => Answer): Answer | ParetianError {
  try {
    return compute();
  } catch (error) {
    // Even a refused option can be one window's doing: a k beyond its count of positive values.
    if (error instanceof ParetianError) return error;
    throw error;
  }
}

function riskBy(estimator: Estimator, data: Sample | Float64Array, control: Control, options = {}) {
  const result: Result = estimator.estimate(data, options, { ...control, wantsOnlyValue: true });
  const risk = result.estimates.risk?.value;
  if (risk !== undefined && Number.isFinite(risk)) return { risk, result };
  const causes = result.warnings.map(({ message }) => ` ${message}`).join('');
  throw new ParetianError('undefined-estimate', `${estimator.name} gave no finite risk.${causes}`);
}

/** Under `auto`, the two measures could otherwise come from different models. */
function chosenModel({ details, k }: Result, { preset }: Estimator) {
  const { choice } = { ...(details as RiskDetails | undefined) };
  return choice && { model: choice.model, ...(preset.threshold === undefined && { k }) };
}

function inOrder(valueAtRisk: number, expectedShortfall: number) {
  if (valueAtRisk - expectedShortfall <= ROUNDING * Math.abs(valueAtRisk)) {
    return { valueAtRisk, expectedShortfall: Math.max(valueAtRisk, expectedShortfall) };
  }
  throw new ParetianError('undefined-estimate', 'The shortfall lies below the value at risk.');
}
