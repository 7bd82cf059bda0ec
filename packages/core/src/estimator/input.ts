import { ParetianError } from '../errors.js';
import { isFiniteAndVaried } from '../inputs/finite-copy.js';
import { formOf, sampleOver } from '../inputs/sample.js';
import { prepare, type PreparedData } from '../inputs/prepare.js';
import { behindView } from '../inputs/private-view.js';
import type {
  Columns,
  Data,
  Need,
  Observations,
  TailSelection,
  TailSide,
} from '../inputs/types.js';
import { declaredValue } from '../quantities.js';
import { acceptedForm } from './accepts.js';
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

/** Inherited, since each getter of an object's own costs time, and one that throws spoils a spread. */
const furtherForms = /* @__PURE__ */ Object.defineProperties(
  {},
  {
    observations: getterOf('observations'),
    columns: getterOf('columns'),
    data: getterOf('data'),
  },
);

function getterOf(form: string): PropertyDescriptor {
  return {
    get(this: { further(form: string): unknown }) {
      return this.further(form);
    },
  };
}

/** Checks the data against what the estimator needs, and lays them out for its code. */
export function createInput(definition: AnyDefinition, passed: Data, options: OptionValues): Input {
  const { privateView = <Form>(form: Form) => form, checkedRecords } = definition.helpers ?? {};
  const given = behindView(passed);
  const need = declaredValue(definition.needs, options);
  // Copying a large array costs more than finding its tail.
  const isBorrowed = need === 'tail' && isFiniteAndVaried(given);
  const shared = isBorrowed
    ? sampleOver(given)
    : (acceptedForm(definition, given, options) ?? prepare(withoutDates(given), checkedRecords));
  const data = definition.readsOnly ? shared : privateView(shared);
  const lacking = (need: Need | 'columns') => {
    const message = `${definition.name} needs ${NEEDED[need]}, but was given only ${HELD[data.form]}.`;
    return new ParetianError('invalid-data', message);
  };
  if (data.form === 'extremes' && need !== 'tail') throw lacking(need);
  if (data.form === 'records' && need !== 'records') throw lacking(need);
  refuseDegenerate(definition, shared, isBorrowed);
  let observations: Observations | undefined;

  function tailOn(side: TailSide) {
    if (data.form === 'records' || data.form === 'columns') throw lacking('tail');
    const tail = data.tail({ tail: side, center: options.center as number | undefined });
    if (tail.size > 0) return tail;
    const missing = data.form === 'extremes' && data.largest.length === 0 ? 'largest' : 'smallest';
    throw new ParetianError(
      'invalid-data',
      `${definition.name} needs the ${missing} values for the ${side} tail, but was given none.`,
    );
  }

  function further(form: 'observations' | 'columns' | 'data') {
    if (data.form === form) return data;
    if (form !== 'observations') throw lacking(form === 'data' ? need : form);
    if (formOf(given) === form) return (observations ??= privateView(given as Observations));
    const { n, values } = input.sample;
    return { form, n, values, tail: (side?: TailSelection) => input.sample.tail(side) };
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
    get tail() {
      return tailOn((options.tail ?? 'upper') as TailSide);
    },
    get sample() {
      if (data.form !== 'sample') throw lacking('sample');
      return data;
    },
    get n() {
      if (data.n !== undefined) return data.n;
      const message = `${definition.name} needs the sample size, but the records do not give n.`;
      throw new ParetianError('invalid-data', message);
    },
  } satisfies Partial<Input> & Record<string, unknown>;
  const input = own as unknown as Input;
  if (data.form === 'observations' || data.form === 'columns') return input;
  return Object.defineProperty(input, 'data', { value: data, enumerable: true });
}

/** Observations that hold no more than dates are plain values to any estimator. */
const withoutDates = (data: Data) =>
  formOf(data) === 'observations' ? (data as Observations).values : data;

function refuseDegenerate(
  definition: AnyDefinition,
  data: PreparedData | Observations | Columns,
  varies: boolean,
): void {
  if (data.form === 'records') return;
  const { name, minSize = 2, allowsConstant } = definition;
  if (data.n < minSize) {
    const message = `${name} needs at least ${minSize} values, but was given ${data.n}.`;
    throw new ParetianError('invalid-data', message);
  }
  if (varies || data.form === 'columns') return;
  const first = data.form === 'extremes' ? data.largest[0] : data.values[0];
  const isConstant =
    data.form === 'extremes'
      ? data.smallest.length > 0 && data.smallest[0] === first
      : data.values.every((value) => value === first);
  if (isConstant && !allowsConstant) {
    const message = `${name} needs data that vary, but all ${data.n} values are ${first}.`;
    throw new ParetianError('invalid-data', message);
  }
}
