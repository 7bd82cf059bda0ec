import { withAdvice, type Advice, type Notice, type Subject } from './advice.js';
import { isObject } from './objects.js';

/**
 * Why a call failed.
 *
 * - `invalid-option`: an option or parameter is unknown, of the wrong type or out of range.
 * - `invalid-data`: the data are not numbers, too few, or less than the method needs.
 * - `undefined-estimate`: the method has no answer on this sample.
 * - `no-convergence`: a numerical search did not settle.
 * - `limit-exceeded`: the input is larger than a stated limit.
 */
export type ErrorCode =
  'invalid-option' | 'invalid-data' | 'undefined-estimate' | 'no-convergence' | 'limit-exceeded';

const BRAND = Symbol.for('paretian.error');

/**
 * Every failure that Paretian reports. Branch on `code`; the message is for people.
 *
 * @example
 * ```ts
 * import { ParetianError, createSample } from '@paretian/core';
 *
 * try {
 *   createSample([1, NaN]);
 * } catch (error) {
 *   if (!(error instanceof ParetianError && error.code === 'invalid-data')) throw error;
 * }
 * ```
 */
export class ParetianError extends Error {
  /** The same for every code. */
  override readonly name = 'ParetianError';
  /** Why the call failed. */
  readonly code: ErrorCode;
  /** The message without its advice. */
  readonly finding: string;
  /** The changes of options that may help. The message ends with their texts. */
  readonly advice: readonly Advice[];
  /** The option at fault, where the message names one. */
  readonly subject?: Subject;
  /** The places of the values at fault, counted from 0 in the order of the data. */
  readonly indices?: readonly number[];

  /** Makes an error, as a plugin does to refuse data or options. Its advice joins the message. */
  constructor(
    code: ErrorCode,
    message: string,
    options?: { cause?: unknown; indices?: readonly number[] } & Pick<Notice, 'advice' | 'subject'>,
  ) {
    const advice = options?.advice ?? [];
    super(withAdvice({ message }, advice).message, options);
    this.finding = message;
    this.advice = advice;
    this.subject = options?.subject;
    this.indices = options?.indices;
    this.code = code;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** A plugin may bring its own copy of this package, and its errors must still count as ours. */
  static override [Symbol.hasInstance](value: unknown): value is ParetianError {
    if (this !== ParetianError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return isObject(value) && BRAND in value;
  }
}
