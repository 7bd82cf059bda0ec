import { ParetianError } from '../errors.js';
import { isArrayLike } from '../inputs/finite-copy.js';
import { formOf } from '../inputs/sample.js';
import { untiedTails } from '../inputs/tail.js';
import type { Data } from '../inputs/types.js';
import { resolveOptions } from '../options/resolve.js';
import type { Path, Result } from '../result.js';
import { describeValue } from '../text.js';
import { pastTies, settlesTies } from './choose-k.js';
import { checkEstimates } from './estimates.js';
import { createInput } from './input.js';
import type { AnyDefinition, OptionValues } from './internal.js';
import { kRange, type KRange } from './k-range.js';
import { plainOptions } from './nested.js';
import { kDeclaration } from './run.js';
import { bothCuts, countAbove, givenThreshold, isHeavilyTied } from './threshold.js';
import type { Control, Input, KOption } from './types.js';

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
  if (givenThreshold(definition, options) !== undefined) throw bothCuts();
  control.signal?.throwIfAborted();
  const input = createInput(definition, data, options);
  const range = kRange(name, declaration, input, options);
  if (range.maxKnown < range.min) throw range.refusal(range.min);
  const ks = requestedCounts(requested, range);

  const job = { definition, declaration, input, options, control, ks, range };
  // What is computed on a bare array is shared with no sample, so it need not be copied.
  const mayKeep = formOf(data) === undefined && !isArrayLike(requested);
  const fast = columnsInOnePass(job, mayKeep);
  const columns = fast ?? emptyColumns(job);
  if (!fast) fillByLoop(job, columns);
  else if (settlesTies(definition, declaration, input, range)) refillTied(job, columns);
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
  declaration: KOption;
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
  definition.helpers?.refusePromise(definition.name, computed);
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

function fillByLoop(job: PathJob, columns: Column[]): void {
  const { control, ks, range } = job;
  ks.forEach((k, i) => {
    control.signal?.throwIfAborted();
    if (k >= range.min && k <= range.max) write(columns, i, estimatesAt(job, k));
    control.onProgress?.({ done: i + 1, total: ks.length });
  });
}

/** One pass takes no notice of ties. Every k within a long run of them has the run's one estimate. */
function refillTied(job: PathJob, columns: Column[]): void {
  const { ks, range } = job;
  const [tail] = range.tails;
  if (untiedTails.has(tail)) return;
  const values = tail.largest(Math.min(tail.size, largestOf(ks) + 2));
  let level = NaN;
  let estimates: Estimates | undefined;
  for (let i = 0; i < ks.length; i++) {
    const k = ks[i];
    if (k > range.max || (values[k] !== values[k - 1] && values[k] !== values[k + 1])) continue;
    if (values[k] !== level) {
      const beyond = countAbove(tail, (level = values[k]), k);
      estimates =
        beyond >= range.min && isHeavilyTied(tail, beyond) ? estimatesAt(job, k) : undefined;
    }
    if (estimates) write(columns, i, estimates);
  }
}

type Estimates = Partial<Result['estimates']>;

function write(columns: Column[], i: number, estimates: Estimates): void {
  for (const [quantity, column] of columns) column[i] = estimates[quantity]?.value ?? NaN;
}

function estimatesAt(job: PathJob, wanted: number): Estimates {
  const { definition, declaration, input, options, control, range } = job;
  const { k, cut } =
    !declaration.deferred && settlesTies(definition, declaration, input, range)
      ? pastTies(declaration, input, range, wanted, true)
      : { k: wanted, cut: undefined };
  try {
    const given = cut ? createInput(definition, cut, options) : input;
    const findings = definition.estimate(given, { ...options, k }, { signal: control.signal });
    return checkEstimates(definition, findings).estimates;
  } catch (error) {
    const isGap =
      error instanceof ParetianError &&
      (error.code === 'undefined-estimate' || error.code === 'no-convergence');
    if (!isGap) throw error;
    return {};
  }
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
