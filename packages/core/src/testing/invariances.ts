import fc from 'fast-check';
import { declaredValue, type QuantityDeclaration, type ShiftResponse } from '../quantities.js';
import type { ConformanceCheck } from './check.js';
import { expectResponse, spreadOf, UNCHANGED, type Response } from './compare.js';
import type { Options, Trial } from './trial.js';

/** A change of the data, x → factor × x + offset, with what it should do to each quantity. */
interface Change extends Response {
  readonly options?: Options;
  readonly responseOf: (quantity: QuantityDeclaration) => Response | undefined;
}

const factors = fc.integer({ min: -900, max: 900 }).map((power) => 1.7 * 10 ** (power / 100));
const offsetsInSpreads = fc.integer({ min: -40, max: 40 }).map((step) => (step + 0.5) / 10);

export function invarianceChecks(trial: Trial): ConformanceCheck[] {
  const { estimator, options, attempt, forAll } = trial;
  const center = options.center as number | undefined;

  /** No check at all where no quantity promises anything. */
  function check(
    name: string,
    amounts: fc.Arbitrary<number>,
    changeOf: (amount: number, spread: number) => Change,
  ): ConformanceCheck[] {
    if (!Object.values(estimator.quantities).some(changeOf(1, 1).responseOf)) return [];
    const run = () => {
      forAll(amounts, (values, amount) => {
        const change = changeOf(amount, spreadOf(values));
        const changed = values.map((value) => change.factor * value + change.offset);
        const outcomes = [attempt(values), attempt(changed, change.options)] as const;
        expectResponse(trial, outcomes, spreadOf(changed), (quantity) =>
          change.responseOf(estimator.quantities[quantity]),
        );
      });
    };
    return [{ name, run }];
  }

  const unit = check('follows a change of unit as declared', factors, (factor) => ({
    factor,
    offset: 0,
    options: optionsInUnit(trial, factor),
    responseOf(quantity) {
      const power = declaredValue(quantity.unit, options);
      return power === 'none' ? undefined : { factor: factor ** power, offset: 0 };
    },
  }));

  const shiftOf = ({ shift = 'none' }: QuantityDeclaration) => declaredValue(shift, options);
  const shift = check('follows a shift as declared', offsetsInSpreads, (amount, spread) => ({
    factor: 1,
    offset: amount * spread,
    responseOf: (quantity) => shifted(shiftOf(quantity), amount * spread),
  }));

  const centered = (from: number) =>
    check('follows a shift of data and center as declared', offsetsInSpreads, (amount, spread) => ({
      factor: 1,
      offset: amount * spread,
      options: { center: from + amount * spread },
      responseOf(quantity) {
        const usual = shiftOf(quantity) === 'none' ? 'invariant' : shiftOf(quantity);
        return shifted(declaredValue(quantity.shiftWithCenter ?? usual, options), amount * spread);
      },
    }));

  const mirror = { factor: -1, offset: 0, options: center ? { center: -center } : {} };
  const reflection = check('follows a reflection as declared', fc.constant(0), () => ({
    ...mirror,
    responseOf: ({ reflection: declared = 'none' }) =>
      ({ invariant: UNCHANGED, opposite: mirror, none: undefined })[
        declaredValue(declared, options)
      ],
  }));

  const otherTail = oppositeTail(trial);
  const tails = check('reads one tail as the other of the negated data', fc.constant(0), () => ({
    ...mirror,
    options: { ...mirror.options, tail: otherTail },
    responseOf: () => otherTail && UNCHANGED,
  }));

  const shifts = [...shift, ...(center === undefined ? [] : centered(center))];
  return [...unit, ...shifts, ...reflection, ...tails, ...needChecks(trial)];
}

function shifted(response: ShiftResponse, offset: number): Response | undefined {
  if (response === 'none') return undefined;
  return { factor: 1, offset: offset * { invariant: 0, equivariant: 1, opposite: -1 }[response] };
}

function optionsInUnit({ estimator, options }: Trial, factor: number): Options {
  const scaled = Object.entries(estimator.options).flatMap(([name, declaration]) => {
    const value = options[name];
    const unit = 'unit' in declaration ? declaration.unit : undefined;
    return unit && typeof value === 'number' ? [[name, value * factor ** unit] as const] : [];
  });
  return Object.fromEntries(scaled);
}

function oppositeTail({ estimator, options: { tail } }: Trial) {
  if (tail !== 'upper' && tail !== 'lower') return undefined;
  const other = tail === 'upper' ? 'lower' : 'upper';
  const declaration = estimator.options.tail;
  return 'choices' in declaration && declaration.choices.includes(other) ? other : undefined;
}

/** An estimator must not use more of the data than it says that it needs. */
function needChecks(trial: Trial): ConformanceCheck[] {
  const { estimator, options, attempt, forAll } = trial;
  const need = declaredValue(estimator.needs, options);
  if (need !== 'tail' && need !== 'sample') return [];
  const run = () => {
    forAll(fc.constant(undefined), (values) => {
      const smallest = values.toSorted((a, b) => a - b);
      const largest = smallest.toReversed();
      const extremes = { form: 'extremes', n: values.length, largest, smallest } as const;
      const reduced = attempt(need === 'tail' ? extremes : largest);
      expectResponse(trial, [attempt(values), reduced], spreadOf(values));
    });
  };
  const name =
    need === 'tail' ? 'answers the same from a summary' : 'ignores the order of the data';
  return [{ name, run }];
}
