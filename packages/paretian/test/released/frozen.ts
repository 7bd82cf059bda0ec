// The files in fixtures/released were written by a release. Never write them again: add others.
import { readFileSync } from 'node:fs';
import { fixture } from '../cli/run.js';

export const frozenPath = (name) => fixture(`released/${name}`);
export const frozenText = (name) => readFileSync(frozenPath(name), 'utf8');

/** Where `actual` lacks a field of `frozen`, or differs from it. It may have further fields. */
export function departures(actual, frozen, tolerance, path = '$') {
  if (typeof frozen !== 'object' || frozen === null) {
    const isNear =
      Number.isFinite(frozen) &&
      typeof actual === 'number' &&
      Math.abs(actual - frozen) <= tolerance * Math.abs(frozen);
    return isNear || Object.is(actual, frozen) ? [] : [`${path} is ${actual}, and was ${frozen}`];
  }
  if (typeof actual !== 'object' || actual === null) return [`${path} is ${actual}`];
  if (Array.isArray(frozen) && actual.length !== frozen.length) {
    return [`${path} has ${actual.length} items, and had ${frozen.length}`];
  }
  return Object.keys(frozen).flatMap((key) =>
    departures(actual[key], frozen[key], tolerance, `${path}.${key}`),
  );
}
