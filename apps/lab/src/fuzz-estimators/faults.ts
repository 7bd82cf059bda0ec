// What an answer must never hold.
import { parse, serialize } from 'paretian';

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** The first fault in a result, a path or an analysis, and where it lies. */
export function faultIn(answer: unknown): string | undefined {
  return faultAt('', answer, parse(serialize(answer)));
}

function faultAt(place: string, value: unknown, readBack: unknown): string | undefined {
  if (typeof value === 'string' && /\bNaN\b/.test(value)) return `NaN in ${place}: ${value}`;
  if (Number.isNaN(value)) return `NaN at ${place}`;
  const lost = `${place} does not survive serialize and parse`;
  if (!isObject(value)) return value === readBack ? undefined : lost;
  if (!isObject(readBack)) return lost;
  const { lower, upper } = value;
  if (typeof lower === 'number' && typeof upper === 'number' && 'confidence' in value) {
    if (lower > upper) return `${place} is reversed`;
  }
  // By contract a curve has NaN where it is undefined.
  const isCurve = value instanceof Float64Array;
  for (const [key, item] of Object.entries(value)) {
    if (isCurve && Number.isNaN(item) && Number.isNaN(readBack[key])) continue;
    const fault = faultAt(`${place}.${key}`, item, readBack[key]);
    if (fault) return fault;
  }
  return undefined;
}
