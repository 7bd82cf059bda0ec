import type { Control, EstimatorSpec, Input, Result } from '@paretian/core';
import type { BuiltInModelName } from '../models/built-in/list.js';
import type { DefinedLossModel } from '../models/definition.js';
import type { Figure } from '../models/fitted-loss.js';
import type { ModelRisk } from '../models/model-risk.js';
import type { ModelOptions } from './model-options.js';

/** The details of a risk measure's result. */
export interface RiskDetails {
  /** The share of the value, measured from `center`, that comes from beyond the observed losses. */
  extrapolatedShare: number;
  /** For figures by the year, the years that the data cover. */
  years?: number;
  /** For figures by the year, how many losses come in a year, or for return levels how many peaks. */
  ratePerYear?: number;
  /** For truncated data, the least truncation point. The figure is that of a loss which reaches it. */
  truncatedAt?: number;
  /** The extreme value index of each fitted tail of the data. */
  gamma?: Partial<Record<'upper' | 'lower', number>>;
  /** Under `model: 'auto'`, what was chosen. */
  choice?: {
    /** The model that the figure comes from. */
    model: BuiltInModelName;
    /** Why it won, and how far beyond the data it reaches, for people. */
    reason: string;
  };
  /** Where one tail is fitted, the rule that chose its k. */
  kRule?: EstimatorSpec;
  /** Where two tails are fitted, the rules that chose their k. */
  kRules?: Partial<Record<'upper' | 'lower', EstimatorSpec>>;
}

/** A measure to be taken of some data. */
export interface Task {
  readonly input: Input;
  readonly model: DefinedLossModel;
  readonly options: ModelOptions;
  readonly control: Control;
  readonly measure: (risk: ModelRisk) => number;
  readonly readsBothTails: boolean;
  /** Whether the measure moves with the losses. */
  readonly isLocation: boolean;
}

/** A figure, with what the result should say of the model. */
export interface Outcome extends Figure {
  readonly standardError?: number;
  /** The share of the losses that lie in a fitted tail. It is left out for a whole law. */
  readonly fittedShare?: number;
  readonly cuts?: Pick<Result, 'k' | 'threshold' | 'tails'> & { options: Record<string, unknown> };
  readonly details?: Omit<RiskDetails, 'extrapolatedShare'>;
}

/** The center on the scale of the losses. */
export const offsetOf = ({ tail, center }: ModelOptions) => (tail === 'lower' ? -center : center);
