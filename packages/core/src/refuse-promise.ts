import { ParetianError } from './errors.js';

/**
 * Passes on what a user's function returned, unless that is a promise. A promise has no answer in
 * time, and its rejection is kept from ending the process.
 *
 * @param owner Whose function it is, for the error message.
 * @throws `invalid-option` for a promise.
 * @example
 * ```ts
 * import { refusePromise } from '@paretian/core';
 *
 * refusePromise('mine', Math.sqrt(4)); // 2
 * ```
 */
export function refusePromise<Value>(owner: string, returned: Value): Value {
  if (!(returned instanceof Promise)) return returned;
  returned.catch(() => undefined);
  throw new ParetianError(
    'invalid-option',
    `${owner} returned a promise, but must answer at once. Its code cannot be async.`,
  );
}
