export { ParetianError, type ErrorCode } from './errors.js';
export type { Law, SamplingOptions, TailModel } from './law.js';
