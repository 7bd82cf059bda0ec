import { isObject, mapValues } from '../objects.js';
import type { AnyData, Sample, Tail } from './types.js';

const originals = /* @__PURE__ */ new WeakMap<object, AnyData>();

/** The data that a private view stands for. Nested estimators start again from those. */
export const behindView = (data: AnyData): AnyData => originals.get(data) ?? data;

/**
 * The same data for code that may write to them. Each array is copied when it is first asked for,
 * while the sort and the logarithms are still computed once, by the original. An estimator that
 * declares `readsOnly` passes this to any code of others, unless that is an estimator too.
 *
 * @example
 * ```ts
 * import { createSample, privateView } from '@paretian/core';
 *
 * const sample = createSample([3, 1, 2]);
 * privateView(sample).sorted().reverse();
 * sample.sorted(); // Float64Array [1, 2, 3]
 * ```
 */
export function privateView<Form extends Exclude<AnyData, ArrayLike<number>>>(data: Form): Form {
  const view = {} as Form;
  const parts = data as unknown as Sample & Record<string, unknown>;
  // A sample that is an instance of a class does not list its members.
  for (const key of new Set(['form', 'n', 'values', 'sorted', 'tail', ...Object.keys(data)])) {
    if (!(key in data)) continue;
    const get = once(() => {
      if (key === 'tail') return privateTails(parts);
      return key === 'sorted' ? once(() => parts.sorted().slice()) : copyOf(parts[key]);
    });
    Object.defineProperty(view, key, { enumerable: true, get });
  }
  originals.set(view, data);
  return view;
}

function once<Value>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= compute());
}

function copyOf(value: unknown): unknown {
  if (!isObject(value)) return value;
  if (ArrayBuffer.isView(value) || Array.isArray(value)) return (value as unknown[]).slice();
  return mapValues(value, copyOf);
}

function privateTails(data: Sample): Sample['tail'] {
  const views = new WeakMap<Tail, Tail>();
  return (selection) => {
    const tail = data.tail(selection);
    const view = views.get(tail) ?? privateTail(tail);
    views.set(tail, view);
    return view;
  };
}

function privateTail(tail: Tail): Tail {
  const largest = growingCopy();
  const spacings = growingCopy();
  return {
    ...tail,
    largest: (count) => largest(tail.largest(count)),
    threshold: (k) => tail.threshold(k),
    logSpacings: (k, into) => (into ? tail.logSpacings(k, into) : spacings(tail.logSpacings(k))),
    logExcesses: (k) => tail.logExcesses(k),
  };
}

/** Copies ever longer starts of one array, each value once, which keeps a loop over k linear. */
function growingCopy(): (start: Readonly<Float64Array>) => Float64Array {
  let own = new Float64Array(0);
  let filled = 0;
  return (start) => {
    if (start.length > own.length) {
      own = new Float64Array(Math.max(start.length, 2 * own.length));
      filled = 0;
    }
    if (start.length > filled) {
      own.set(start.subarray(filled), filled);
      filled = start.length;
    }
    return own.subarray(0, start.length);
  };
}
