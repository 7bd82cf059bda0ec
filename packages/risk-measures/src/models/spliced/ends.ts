import {
  isEstimator,
  ParetianError,
  sharedOptions,
  tieWarnings,
  type Control,
  type Estimator,
  type EstimatorSpec,
  type Input,
  type KOption,
  type Tail,
  type Warning,
} from '@paretian/core';
import type { DefinedLossModel, LossModelOptions } from '../definition.js';
import { tailData } from '../loss-data.js';
import { fitTail, type TailFit } from './tail-fit.js';

/** One end of the data: the sample itself, with a fitted tail in place of the k largest values. */
export interface End {
  readonly tail: Tail;
  /** 0 where no tail is fitted. */
  readonly k: number;
  readonly fit?: TailFit;
  /** Whether it is taken to be bounded, as the short side of one-sided data is. */
  readonly isBounded?: boolean;
  /** Whether no loss can pass the most extreme one. */
  readonly isCapped?: boolean;
  /** Whether the limits of a quantile may lie between two values, for the stated coverage and no more. */
  readonly interpolates?: boolean;
  /** For counted values, the rank at which each row's run ends. */
  readonly runEnds?: Float64Array;
  readonly rule?: EstimatorSpec;
  readonly warnings: readonly Warning[];
}

type Count = number | Estimator | undefined;

/** The options that say where and how the tails are fitted. */
export interface EndOptions extends LossModelOptions {
  readonly k: Count;
  readonly kUpper: Count;
  readonly kLower: Count;
  readonly threshold?: number;
}

/** With fewer values than this beyond the center, a side has no tail to speak of. */
const FEWEST_FOR_A_TAIL = 10;

/** A fit repeats each counted extreme, so of a huge table it takes no more by default. */
const MOST_COUNTED = 1e6;

/** Fits one end. Where `isOneOfTwo`, it takes under half the data, and may prove to be bounded. */
export function fitEnd(
  input: Input,
  side: 'upper' | 'lower',
  isOneOfTwo: boolean,
  model: DefinedLossModel,
  options: EndOptions,
  control: Control,
): End {
  const tail = input.tailOn(side);
  const own = side === 'upper' ? options.kUpper : options.kLower;
  if (isOneOfTwo && own === undefined && tail.positiveCount < FEWEST_FOR_A_TAIL) {
    const warnings = tail.positiveCount > 0 ? [tooFewForATail(tail)] : [];
    return { tail, k: 0, isBounded: true, warnings };
  }
  const estimator = model.tailEstimator?.(options);
  const given =
    own ??
    options.k ??
    (options.threshold === undefined ? (estimator?.preset.k as Count) : undefined);
  const declaration = declarationOf(model, estimator, tail, isOneOfTwo, 'counts' in input.given);
  const { min = 1 } = declaration;
  if (typeof given === 'number' && given < min) {
    const message = `${(estimator ?? model).name} cannot fit a tail at k = ${given}.`;
    throw new ParetianError('undefined-estimate', message, {
      advice: [{ option: 'k', text: `Use k of at least ${min}.` }],
    });
  }
  const { k, rule, warnings, input: cut } = input.chooseK(declaration, given, control);
  const fit = fitTail({ model, data: tailData(model, cut, side, k), options, control });
  const placed = (text: string) => `In the ${side} tail: ${text}`;
  const sided = fit.warnings.map(({ finding, ...warning }) => {
    const say = isOneOfTwo && warning.code !== 'ties' ? placed : String;
    return { ...warning, message: say(warning.message), ...(finding && { finding: say(finding) }) };
  });
  const all = [...warnings, ...tieWarnings(tail, k), ...sided];
  return { tail: cut.tailOn(side), k, fit, rule, warnings: all };
}

/** The estimator's own range and default for k, narrowed to what the model can use. */
function declarationOf(
  model: DefinedLossModel,
  estimator: Estimator | undefined,
  tail: Tail,
  isOneOfTwo: boolean,
  isCounted: boolean,
): KOption {
  const declared = estimator?.options.k;
  const own: KOption = { ...(declared?.type === 'k' ? declared : sharedOptions.k), ...model.k };
  const { positive } = own;
  const half = isOneOfTwo ? Math.floor((tail.n - 1) / 2) : Infinity;
  return {
    ...own,
    side: tail.side,
    max: (size) => Math.min(half, size - 1, own.max?.(size) ?? Infinity),
    default(n) {
      const wanted = own.default(n);
      const usual = isCounted && !isEstimator(wanted) ? Math.min(wanted, MOST_COUNTED) : wanted;
      if (isEstimator(usual) || !positive || tail.positiveCount === tail.size) return usual;
      // A threshold next to the center would make any tail look heavy.
      return Math.min(usual, tail.positiveCount / 2);
    },
  };
}

function tooFewForATail({ side, positiveCount, center }: Tail): Warning {
  const message =
    `Only ${positiveCount} values lie ${side === 'upper' ? 'above' : 'below'} the center ${center}, ` +
    `so no ${side} tail is fitted and that side stays empirical. If it has a tail, move the center.`;
  return { code: 'empirical-side', message };
}
