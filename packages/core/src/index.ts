/**
 * The contract that every estimator follows, a plugin too: {@link defineEstimator}, checked data,
 * plain results, errors and registries.
 *
 * @packageDocumentation
 */

export { withAdvice, type Advice, type Notice, type Subject } from './advice.js';
export { ParetianError, type ErrorCode } from './errors.js';
export { defineEstimator } from './estimator/define.js';
export { inheritTail, isEstimator } from './estimator/nested.js';
export type {
  Control,
  DefinedEstimator,
  Estimator,
  EstimatorDefinition,
  EstimatorDescription,
  EstimatorKind,
  EstimatorSpec,
  Findings,
  Input,
  PathRange,
  ResultOf,
} from './estimator/types.js';
export { createColumns, type ColumnFields } from './inputs/columns.js';
export { createObservations, type ObservationFields } from './inputs/observations.js';
export type { Times } from './inputs/rows.js';
export { createSample } from './inputs/sample.js';
export type {
  Accepted,
  Columns,
  Data,
  Extremes,
  Need,
  Observations,
  Records,
  Sample,
  Tail,
  TailSelection,
  TailSide,
} from './inputs/types.js';
export type { Law, SamplingOptions, TailModel } from './law.js';
export type {
  BooleanOption,
  ChoiceOption,
  CustomValue,
  EstimatorOption,
  EstimatorReference,
  GivenOptions,
  KOption,
  NumberOption,
  OptionDeclaration,
  OptionDeclarations,
  OptionValue,
  ResolvedOptions,
  TextOption,
} from './options/declarations.js';
export { resolveOptions } from './options/resolve.js';
export { sharedOptions, tailOptions } from './options/shared.js';
export type {
  ByQuantity,
  Declared,
  QuantityDeclaration,
  QuantityDeclarations,
  ReflectionResponse,
  ShiftResponse,
} from './quantities.js';
export {
  createRegistry,
  type RegisteredModel,
  type Registry,
  type RegistryEntry,
} from './registry.js';
export type { Estimate, Interval, Path, Result, TailCut, Warning } from './result.js';
export { parse, serialize, type SerializeOptions } from './serialize.js';
