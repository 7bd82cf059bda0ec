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

/** Inputs share their getters: one made for a single input holds its data until a full collection. */
const getterOf = (part: string) => ({
  enumerable: true,
  get(this: { read(part: string): unknown }) {
    return this.read(part);
  },
});
const tailGetter = /* @__PURE__ */ getterOf('tail');
/** Inherited, since each getter of an object's own costs time, and one that throws spoils a spread. */
const parts = /* @__PURE__ */ ['sample', 'n', 'observations', 'columns', 'data'].reduce(
  (all, part) => Object.defineProperty(all, part, getterOf(part)),
  {},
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

  function read(part: 'tail' | 'sample' | 'n' | 'observations' | 'columns' | 'data') {
    if (part === 'tail') return tailOn((options.tail ?? 'upper') as TailSide);
    if (part === 'n') throw unmet(definition, 'the sample size', 'the records do not give n');
    if (part !== 'observations') throw lacking(part === 'data' ? need : part);
    if (formOf(given) === part) return (observations ??= privateView(given as Observations));
    const { sample } = input;
    const tail = (side?: TailSelection) => sample.tail(side);
    return { form: part, n: sample.n, values: sample.values, tail, [ADMIT]: () => shared };
  }

  const own = {
    __proto__: parts,
    read,
    given: data,
    tailOn,
    chooseK(declaration, k, control = {}) {
      const chosen = chooseK(definition, declaration, input, { ...options, k }, control);
      return {
        ...chosen,
        input: chosen.cut ? createInput(definition, chosen.cut, options) : input,
      };
    },
    // The parts that are at hand, such as `sample` for a sample. The others are left to `read`.
    [data.form]: data,
    ...(data.n !== undefined && { n: data.n }),
    ...(data.form !== 'observations' && data.form !== 'columns' && { data }),
  } satisfies Partial<Input> & Record<string, unknown>;
  const input = Object.defineProperty(own, 'tail', tailGetter) as unknown as Input;
  return input;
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
