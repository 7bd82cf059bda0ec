/** The error for an argument outside its domain. */
export function outOfRange(name: string, expected: string, value: unknown): RangeError {
  return new RangeError(`${name} must be ${expected}, but it is ${String(value)}.`);
}

export function checkNotNaN(name: string, value: number): void {
  if (Number.isNaN(value)) throw outOfRange(name, 'a number', value);
}

export function checkFinite(name: string, value: number): void {
  if (!Number.isFinite(value)) throw outOfRange(name, 'finite', value);
}

export function checkPositive(name: string, value: number): void {
  if (!(value > 0 && value < Infinity)) throw outOfRange(name, 'positive and finite', value);
}

export function checkNonNegative(name: string, value: number): void {
  if (!(value >= 0)) throw outOfRange(name, 'at least 0', value);
}

export function checkProbability(name: string, value: number): void {
  if (!(value >= 0 && value <= 1)) throw outOfRange(name, 'between 0 and 1', value);
}

export function checkCount(name: string, value: number): void {
  if (!Number.isSafeInteger(value) || value < 1) {
    throw outOfRange(name, 'a positive integer', value);
  }
}
