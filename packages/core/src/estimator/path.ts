import { ParetianError } from '../errors.js';
import { isArrayLike } from '../inputs/finite-copy.js';
import { formOf } from '../inputs/sample.js';
import { untiedTails } from '../inputs/tail.js';
import type { AnyData } from '../inputs/types.js';
import { mapValues } from '../objects.js';
import { resolveOptions } from '../options/resolve.js';
import { refusePromise } from '../refuse-promise.js';
import type { Path, Result } from '../result.js';
import { describeValue } from '../text.js';
import { pastTies, settlesTies, type ChosenK } from './choose-k.js';
import { checkEstimates } from './estimates.js';
import { createInput } from './input.js';
import type { AnyDefinition, OptionValues } from './internal.js';
import { kDeclaration, kRange, type KRange } from './k-range.js';
import { plainOptions } from './nested.js';
import { bothCuts, countAbove, givenThreshold, isHeavilyTied } from './threshold.js';
import type { Control } from './types.js';

/** The estimates at many k: in one pass where the definition can, and otherwise by a loop. */
export function runPath(
  definition: AnyDefinition,
  data: AnyData,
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

  const isListed = isArrayLike(requested);
  const largest = isListed ? ks.reduce((most, k) => Math.max(most, k), 0) : ks[ks.length - 1];
  const deepest = Math.min(largest, range.max);
  const settles = settlesTies(definition, declaration, input, range);
  const computed: Partial<Record<string, Float64Array>> | undefined =
    deepest < range.min
      ? {}
      : refusePromise(name, definition.path?.(input, { ...options, k: deepest }, control));

  // What is computed on a bare array is shared with no sample, so it need not be copied.
  const mayKeep = formOf(data) === undefined && !isListed && ks[0] === 1 && ks.length === deepest;
  const byQuantity = mapValues(definition.quantities, (_, quantity) => {
    const values = computed?.[quantity] ?? new Float64Array(0);
    const isKept = mayKeep && values instanceof Float64Array && values.length === deepest;
    return withGaps(isKept ? values.fill(NaN, 0, range.min - 1) : valuesAt(ks, values, range));
  });
  const columns = Object.entries(byQuantity);

  function write(i: number, estimates: Estimates): void {
    for (const [quantity, column] of columns) column[i] = estimates[quantity]?.value ?? NaN;
  }

  const estimatesAt = (wanted: number): Estimates => {
    const { k = wanted, cut }: Partial<ChosenK> =
      settles && !declaration.deferred ? pastTies(declaration, input, range, wanted, true) : {};
    try {
      const given = cut ? createInput(definition, cut, options) : input;
      const findings = definition.estimate(given, { ...options, k }, { signal: control.signal });
      return checkEstimates(definition, findings).estimates;
    } catch (error) {
      if (isGap(error)) return {};
      throw error;
    }
  };

  if (!computed) {
    ks.forEach((k, i) => {
      control.signal?.throwIfAborted();
      if (k >= range.min && k <= range.max) write(i, estimatesAt(k));
      control.onProgress?.({ done: i + 1, total: ks.length });
    });
  } else if (settles) refillTied(ks, largest, range, estimatesAt, write);
  return {
    estimator: name,
    options: plainOptions(options),
    n: input.n,
    k: ks,
    estimates: byQuantity,
  };
}

type Estimates = Partial<Result['estimates']>;

const isGap = (error: unknown) =>
  error instanceof ParetianError &&
  (error.code === 'undefined-estimate' || error.code === 'no-convergence');

function valuesAt(ks: Uint32Array, values: ArrayLike<number>, { min, max }: KRange): Float64Array {
  const column = new Float64Array(ks.length);
  for (let i = 0; i < ks.length; i++) {
    if (ks[i] < min || ks[i] > max) column[i] = NaN;
    else column[i] = values[ks[i] - 1];
  }
  return column;
}

/** Marks the infinite values as gaps in place. */
function withGaps(column: Float64Array): Float64Array {
  for (let i = 0; i < column.length; i++) if (Math.abs(column[i]) === Infinity) column[i] = NaN;
  return column;
}

/** One pass takes no notice of ties. Every k within a long run of them has the run's one estimate. */
function refillTied(
  ks: Uint32Array,
  largest: number,
  { tails, min, max }: KRange,
  estimatesAt: (k: number) => Estimates,
  write: (i: number, estimates: Estimates) => void,
): void {
  const [tail] = tails;
  if (untiedTails.has(tail)) return;
  const values = tail.largest(Math.min(tail.size, largest + 2));
  let level = NaN;
  let estimates: Estimates | undefined;
  for (let i = 0; i < ks.length; i++) {
    const k = ks[i];
    if (k > max || (values[k] !== values[k - 1] && values[k] !== values[k + 1])) continue;
    if (values[k] !== level) {
      level = values[k];
      const beyond = countAbove(tail, k);
      estimates = beyond >= min && isHeavilyTied(tail, beyond) ? estimatesAt(k) : undefined;
    }
    if (estimates) write(i, estimates);
  }
}

function requestedCounts(requested: unknown, range: KRange): Uint32Array {
  if (isArrayLike(requested)) {
    return Uint32Array.from(requested as ArrayLike<number>, (k) => {
      if (!Number.isInteger(k) || k < 1) {
        throw new ParetianError(
          'invalid-option',
          `Each k of a path must be a whole number from 1, not ${describeValue(k)}.`,
        );
      }
      if (k > range.maxKnown) throw range.refusal(k);
      return k;
    });
  }
  if (requested !== undefined && typeof requested !== 'object') {
    throw new ParetianError(
      'invalid-option',
      `The k of a path is { min, max } or a list, not ${describeValue(requested)}.`,
    );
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
