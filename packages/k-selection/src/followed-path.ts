import {
  inheritTail,
  ParetianError,
  type Control,
  type AnyData,
  type Estimator,
  type KOption,
  type TailSelection,
} from '@paretian/core';
import { hill } from '@paretian/tail-index';
import type { Curve } from './criterion.js';

/** Looping an estimator over every k is quadratic, so past this depth only a grid is visited. */
const LOOP_LIMIT = 10_000;
const GRID_SIZE = 1000;

export const estimatorOption = {
  type: 'estimator',
  help: 'The estimator whose path is read.',
  default: hill,
} as const;

/** One quantity of an estimator, which a rule follows over k. */
export interface Followed {
  readonly quantity: string;
  readonly kOption: KOption;
  read(data: AnyData, kMax: number, control: Control): Curve;
  /** The error for a range in which the path is mostly undefined. */
  tooFewValues(kMin: number, kMax: number): ParetianError;
}

/** Follows the quantity given, or else the first of `preferred` that the estimator always gives. */
export function follow(
  options: TailSelection & { estimator: Estimator; quantity?: string; points?: number },
  preferred: readonly string[],
): Followed {
  const estimator = inheritTail(options.estimator, options);
  const quantity = followedQuantity(estimator, options.quantity, preferred);
  return {
    quantity,
    kOption: kOptionOf(estimator),
    read(data, kMax, control) {
      const isSlow = !estimator.hasFastPath && kMax > LOOP_LIMIT;
      const points = options.points ?? (isSlow ? GRID_SIZE : kMax);
      const least = kOptionOf(estimator).min ?? 1;
      const k =
        points < kMax ? evenGrid(kMax, points).filter((each) => each >= least) : { max: kMax };
      const path = estimator.path(data, { k }, control);
      return { k: path.k, value: path.estimates[quantity] };
    },
    tooFewValues: (kMin, kMax) =>
      new ParetianError(
        'undefined-estimate',
        `${estimator.name} has too few defined values of ${quantity} for k from ${kMin} to ` +
          `${kMax}, as happens with ties or with a method that often has no answer. Another range may have more.`,
        {
          advice: [
            { option: 'estimator', text: 'Try another estimator.' },
            { option: 'quantity', text: 'Try another quantity.' },
          ],
        },
      ),
  };
}

function evenGrid(kMax: number, points: number): number[] {
  return Array.from({ length: points }, (_, i) => Math.round(((i + 1) * kMax) / points));
}

function kOptionOf({ name, options }: Estimator): KOption {
  if ('k' in options && options.k.type === 'k') return options.k;
  throw new ParetianError('invalid-option', `${name} takes no k, so no k can be chosen for it.`);
}

function followedQuantity(
  { name, quantities }: Estimator,
  given: string | undefined,
  preferred: readonly string[],
): string {
  const names = Object.keys(quantities);
  if (given === undefined) {
    const required = names.filter((each) => !quantities[each].optional);
    return preferred.find((each) => required.includes(each)) ?? [...required, ...names][0];
  }
  if (names.includes(given)) return given;
  const message = `${name} has no quantity "${given}". It gives ${names.join(', ')}.`;
  throw new ParetianError('invalid-option', message);
}
