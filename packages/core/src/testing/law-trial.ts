import fc from 'fast-check';
import type { FamilyLaw, LawFamily, NumberParameter, ParameterValues } from '../family/types.js';

/** One law of a family, as a check is given it. */
export interface LawTrial {
  readonly family: LawFamily;
  readonly law: FamilyLaw;
  readonly seed: number;
  readonly tolerance: number;
}

/** Checks by the promise that they hold a law to. */
export type LawPromises = Readonly<Record<string, (trial: LawTrial) => void>>;

export const PROBABILITIES = [0.001, 0.01, 0.1, 0.3, 0.5, 0.7, 0.9, 0.99, 0.999];

export function demand(holds: boolean, fault: string): void {
  if (!holds) throw new Error(fault);
}

export function demandClose(what: string, value: number, expected: number, allowed: number): void {
  const isClose = value === expected || Math.abs(value - expected) <= allowed;
  demand(isClose, `${what} is ${value}, but should be ${expected}.`);
}

/** A few doubles either side of x, between which a steep function has its true value. */
export function around(x: number): [number, number] {
  const step = 8 * Number.EPSILON * Math.abs(x);
  return [x - step, x + step];
}

/** Parameters within their ranges, and away from the extremes at which quantiles overflow. */
export function parametersOf({ parameters }: LawFamily): fc.Arbitrary<ParameterValues> {
  const entries = Object.entries(parameters).map(([name, one]) => {
    const values = one.type === 'choice' ? fc.constantFrom(...one.choices) : moderate(one);
    return [name, fc.noBias<string | number>(values)] as const;
  });
  return fc.record(Object.fromEntries(entries));
}

function moderate(declaration: NumberParameter): fc.Arbitrary<number> {
  const least = declaration.min ?? declaration.above;
  const most = declaration.max ?? declaration.below;
  const from = least ?? (most === undefined ? -1 : most - 4);
  const to = most ?? (least === undefined ? 1 : least + 4);
  return fc.integer({ min: 15, max: 95 }).map((percent) => {
    const value = from + ((to - from) * percent) / 100;
    return declaration.type === 'integer' ? Math.round(value) : value;
  });
}
