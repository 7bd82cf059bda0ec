import { ParetianError } from '../errors.js';
import { isArrayLike } from '../inputs/finite-copy.js';
import { formOf } from '../inputs/sample.js';
import type { Data } from '../inputs/types.js';
import { resolveOptions } from '../options/resolve.js';
import { refusePromise } from '../refuse-promise.js';
import type { Path } from '../result.js';
import { describeValue } from '../text.js';
import { checkEstimates } from './estimates.js';
import { createInput } from './input.js';
import type { AnyDefinition, OptionValues } from './internal.js';
import { kRange, type KRange } from './k-range.js';
import { plainOptions } from './nested.js';
import { kDeclaration } from './run.js';
import type { Control, Input } from './types.js';

/** The estimates at many k: in one pass where the definition can, and otherwise by a loop. */
export function runPath(
  definition: AnyDefinition,
  data: Data,
  options: OptionValues,
  requested: unknown,
  control: Control,
): Path {
  const { name } = definition;
  const declaration = kDeclaration(definition);
  if (!declaration) {
    throw new ParetianError('invalid-option', `${name} takes no k, so it has no path over k.`);
  }
  control.signal?.throwIfAborted();
  const input = createInput(definition, data, options);
  const range = kRange(name, declaration, input, options);
  if (range.maxKnown < range.min) throw range.refusal(range.min);
  const ks = requestedCounts(requested, range);

  const job = { definition, input, options, control, ks, range };
  // What is computed on a bare array is shared with no sample, so it need not be copied.
  const mayKeep = formOf(data) === undefined && !isArrayLike(requested);
  const columns = columnsInOnePass(job, mayKeep) ?? columnsByLoop(job);
  return {
    estimator: name,
    options: plainOptions(options),
    n: input.n,
    k: ks,
    estimates: Object.fromEntries(columns),
  };
}

interface PathJob {
  definition: AnyDefinition;
  input: Input;
  options: OptionValues;
  control: Control;
  ks: Uint32Array;
  range: KRange;
}

type Column = readonly [quantity: string, values: Float64Array];

const gaps = (count: number) => new Float64Array(count).fill(NaN);

function emptyColumns({ definition, ks }: PathJob): Column[] {
  return Object.keys(definition.quantities).map((quantity) => [quantity, gaps(ks.length)]);
}

function columnsInOnePass(job: PathJob, mayKeep: boolean): Column[] | undefined {
  const { definition, input, options, control, ks, range } = job;
  const deepest = Math.min(largestOf(ks), range.max);
  const { min } = range;
  if (deepest < min) return emptyColumns(job);
  const computed = definition.path?.(input, { ...options, k: deepest }, control);
  refusePromise(definition.name, computed);
  if (!computed) return undefined;
  return Object.keys(definition.quantities).map((quantity) => {
    const values = computed[quantity];
    if (mayKeep && values instanceof Float64Array && values.length === deepest) {
      const isWholeRange = ks[0] === 1 && ks.length === deepest;
      if (isWholeRange) return [quantity, withGaps(values, min)];
    }
    const column = gaps(ks.length);
    if (values) copyFinite(values, column, ks, min, Math.min(deepest, values.length));
    return [quantity, column];
  });
}

/** Marks the infinite values, and those below the least k, as gaps in place. */
function withGaps(values: Float64Array, min: number): Float64Array {
  for (let i = 0; i < values.length; i++) if (!Number.isFinite(values[i])) values[i] = NaN;
  return values.fill(NaN, 0, min - 1);
}

function largestOf(ks: Uint32Array): number {
  let largest = 0;
  for (let i = 0; i < ks.length; i++) if (ks[i] > largest) largest = ks[i];
  return largest;
}

function copyFinite(
  from: ArrayLike<number>,
  to: Float64Array,
  ks: Uint32Array,
  min: number,
  max: number,
) {
  for (let i = 0; i < ks.length; i++) {
    const k = ks[i];
    if (k < min || k > max) continue;
    const value = from[k - 1];
    if (Number.isFinite(value)) to[i] = value;
  }
}

function columnsByLoop(job: PathJob): Column[] {
  const { definition, input, options, control, ks, range } = job;
  const columns = emptyColumns(job);
  ks.forEach((k, i) => {
    control.signal?.throwIfAborted();
    try {
      if (k >= range.min && k <= range.max) {
        const findings = definition.estimate(input, { ...options, k }, { signal: control.signal });
        const { estimates } = checkEstimates(definition, findings);
        for (const [quantity, column] of columns) {
          if (quantity in estimates) column[i] = estimates[quantity].value;
        }
      }
    } catch (error) {
      const isGap =
        error instanceof ParetianError &&
        (error.code === 'undefined-estimate' || error.code === 'no-convergence');
      if (!isGap) throw error;
    }
    control.onProgress?.({ done: i + 1, total: ks.length });
  });
  return columns;
}

function requestedCounts(requested: unknown, range: KRange): Uint32Array {
  if (isArrayLike(requested)) {
    return Uint32Array.from(requested, (k) => {
      if (typeof k !== 'number' || !Number.isInteger(k) || k < 1) {
        const message = `Each k of a path must be a whole number from 1, not ${describeValue(k)}.`;
        throw new ParetianError('invalid-option', message);
      }
      if (k > range.maxKnown) throw range.refusal(k);
      return k;
    });
  }
  if (requested !== undefined && typeof requested !== 'object') {
    const message = `The k of a path is { min, max } or a list, not ${describeValue(requested)}.`;
    throw new ParetianError('invalid-option', message);
  }
  const bound = { type: 'integer', help: '', min: 1 } as const;
  const bounds = resolveOptions("a path's k", { min: bound, max: bound }, requested);
  const { min = 1, max = range.maxKnown } = bounds;
  if (Math.max(min, max) > range.maxKnown) throw range.refusal(Math.max(min, max));
  if (min > max) {
    throw new ParetianError('invalid-option', `The path's k cannot run from ${min} to ${max}.`);
  }
  return countsFrom(min, max);
}

function countsFrom(min: number, max: number): Uint32Array {
  const ks = new Uint32Array(max - min + 1);
  for (let i = 0; i < ks.length; i++) ks[i] = min + i;
  return ks;
}
