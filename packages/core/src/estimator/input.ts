import { ParetianError } from '../errors.js';
import { isFiniteAndVaried } from '../inputs/finite-copy.js';
import { formOf, sampleOver } from '../inputs/sample.js';
import { ADMIT, prepare, type PreparedData } from '../inputs/prepare.js';
import { behindView, privateView } from '../inputs/private-view.js';
import type {
  Columns,
  AnyData,
  Need,
  Observations,
  TailSelection,
  TailSide,
} from '../inputs/types.js';
import { declaredValue } from '../quantities.js';
import { chooseK } from './choose-k.js';
import type { AnyDefinition, OptionValues } from './internal.js';
import type { Input } from './types.js';

const NEEDED = {
  tail: 'the values of a tail',
  sample: 'the whole sample',
  sequence: 'the whole sequence in its order',
  records: 'record values, or the whole sequence in its order',
  columns: 'several columns',
};

const HELD = {
  sample: 'one series',
  extremes: 'the most extreme values',
  records: 'record values',
  observations: 'observations that are not plain values',
  columns: 'several columns',
};

type Part = 'tail' | 'sample' | 'n' | 'observations' | 'columns' | 'data';

/**
 * All inputs share their getters. V8 keeps what an object's own getter holds until a full
 * collection, and a study would need one for every few dozen samples.
 */
const gettersOf = (parts: readonly Part[]) =>
  Object.fromEntries(
    parts.map((part) => [
      part,
      {
        enumerable: true,
        get(this: { further(part: Part): unknown }) {
          return this.further(part);
        },
      },
    ]),
  );

const ownGetters = /* @__PURE__ */ gettersOf(['tail', 'sample', 'n']);
/** Inherited, since a getter that throws spoils a spread. */
const furtherForms = /* @__PURE__ */ Object.defineProperties(
  {},
  /* @__PURE__ */ gettersOf(['observations', 'columns', 'data']),
);

/** Checks the data against what the estimator needs, and lays them out for its code. */
export function createInput(
  definition: AnyDefinition,
  passed: AnyData,
  options: OptionValues,
): Input {
  const given = behindView(passed);
  const need = declaredValue(definition.needs, options);
  // Copying a large array costs more than finding its tail.
  const isBorrowed = need === 'tail' && isFiniteAndVaried(given);
  const shared = isBorrowed ? sampleOver(given) : prepare(given, definition, options);
  const data = definition.readsOnly ? shared : privateView(shared);
  const lacking = (need: Need | 'columns') =>
    unmet(definition, NEEDED[need], `was given only ${HELD[data.form]}`);
  if (data.form === 'extremes' && need !== 'tail') throw lacking(need);
  if (data.form === 'records' && need !== 'records') throw lacking(need);
  refuseDegenerate(definition, shared, isBorrowed);
  let observations: Observations | undefined;

  function tailOn(side: TailSide) {
    if (data.form === 'records' || data.form === 'columns') throw lacking('tail');
    const tail = data.tail({ tail: side, center: options.center as number | undefined });
    if (tail.size > 0) return tail;
    const missing = data.form === 'extremes' && data.largest.length === 0 ? 'largest' : 'smallest';
    throw unmet(definition, `the ${missing} values for the ${side} tail`, 'was given none');
  }

  function further(form: Part) {
    if (data.form === form) return data;
    if (form === 'tail') return tailOn((options.tail ?? 'upper') as TailSide);
    if (form === 'n') {
      if (data.n !== undefined) return data.n;
      throw unmet(definition, 'the sample size', 'the records do not give n');
    }
    if (form !== 'observations') throw lacking(form === 'data' ? need : form);
    if (formOf(given) === form) return (observations ??= privateView(given as Observations));
    const { sample } = input;
    const tail = (side?: TailSelection) => sample.tail(side);
    return { form, n: sample.n, values: sample.values, tail, [ADMIT]: () => shared };
  }

  const own = {
    __proto__: furtherForms,
    further,
    given: data,
    tailOn,
    chooseK(declaration, k, control = {}) {
      const chosen = chooseK(definition, declaration, input, { ...options, k }, control);
      return {
        ...chosen,
        input: chosen.cut ? createInput(definition, chosen.cut, options) : input,
      };
    },
  } satisfies Partial<Input> & Record<string, unknown>;
  const input = Object.defineProperties(own, ownGetters) as unknown as Input;
  if (data.form === 'observations' || data.form === 'columns') return input;
  return Object.defineProperty(input, 'data', { value: data, enumerable: true });
}

const unmet = ({ name }: AnyDefinition, needed: string, found: string) =>
  new ParetianError('invalid-data', `${name} needs ${needed}, but ${found}.`);

function refuseDegenerate(
  definition: AnyDefinition,
  data: PreparedData | Observations | Columns,
  varies: boolean,
): void {
  if (data.form === 'records') return;
  const { minSize = 2, allowsConstant } = definition;
  if (data.n < minSize) {
    throw unmet(definition, `at least ${minSize} values`, `was given ${data.n}`);
  }
  if (varies || data.form === 'columns') return;
  const first = data.form === 'extremes' ? data.largest[0] : data.values[0];
  const isConstant =
    data.form === 'extremes'
      ? data.smallest.length > 0 && data.smallest[0] === first
      : data.values.every((value) => value === first);
  if (isConstant && !allowsConstant) {
    throw unmet(definition, 'data that vary', `all ${data.n} values are ${first}`);
  }
}
