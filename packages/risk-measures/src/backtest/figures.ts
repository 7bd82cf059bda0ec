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
  const { estimator, tail } = subject.settings;
  // An estimator that cannot be told the side takes losses.
  const mustTurn = tail === 'lower' && !('tail' in estimator.options);
  const data = mustTurn ? sample.values.map((value) => -value) : sample;
  const forValues = { ...control, wantsOnlyValue: true };
  return bothFigures(subject, (measure, options) => measure.estimate(data, options, forValues));
}

/** Takes the subject's own measure by `run`, and then the other of the two if it has one. */
export function bothFigures(
  { settings: { estimator }, measure, companion }: Subject,
  run: (measure: Estimator, options?: Record<string, unknown>) => Result,
): Figures {
  const result = run(estimator);
  const [risk, { warnings }] = [riskIn(result), result];
  if (!companion) return { valueAtRisk: risk, expectedShortfall: NaN, warnings };

  const other = () => riskIn(run(companion, chosenModel(result, companion)));
  if (measure === 'expectedShortfall') return { ...inOrder(other(), risk), warnings };
  const both = attempt(() => inOrder(risk, other()));
  return both instanceof ParetianError
    ? { valueAtRisk: risk, expectedShortfall: NaN, shortfallError: both.finding, warnings }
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

function riskIn(result: Result): number {
  const risk = result.estimates.risk?.value;
  if (risk !== undefined && Number.isFinite(risk)) return risk;
  const causes = result.warnings.map(({ message }) => ` ${message}`).join('');
  throw new ParetianError(
    'undefined-estimate',
    `${result.estimator} gave no finite risk.${causes}`,
  );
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
