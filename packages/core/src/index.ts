/**
 * The contract that every estimator follows, a plugin too: {@link defineEstimator}, checked data,
 * plain results, errors and registries.
 *
 * @packageDocumentation
 */

export { withAdvice, type Advice, type Notice, type Subject } from './advice.js';
export { allowForDependence } from './dependence/allow.js';
export { isMerelySorted, looksDependent } from './dependence/order.js';
export { dependenceOption, withDependence, type Dependence } from './dependence/with-dependence.js';
export { ParetianError, type ErrorCode } from './errors.js';
export { defineEstimator } from './estimator/define.js';
export { largestK } from './estimator/k-range.js';
export { inheritTail, isEstimator, plainOptions } from './estimator/nested.js';
export { tieWarnings } from './estimator/ties.js';
export type {
  Control,
  CustomValue,
  DefinedEstimator,
  Estimator,
  EstimatorDefinition,
  EstimatorDescription,
  EstimatorKind,
  EstimatorOption,
  EstimatorReference,
  EstimatorSpec,
  Findings,
  GivenOptions,
  Input,
  KOption,
  OptionDeclaration,
  OptionDeclarations,
  OptionValue,
  PathRange,
  ResolvedOptions,
  ResultOf,
  ThresholdOption,
  TrueValues,
} from './estimator/types.js';
export { defineLaw } from './family/define.js';
export { isLawFamily } from './family/is-family.js';
export { sampleByInversion } from './family/sample.js';
export type {
  DescribedLaw,
  FamilyLaw,
  LawDefinition,
  LawDescription,
  LawFamily,
  LawFallback,
  LikelihoodDerivatives,
  NumberParameter,
  ParameterDeclarations,
  ParameterValues,
} from './family/types.js';
export { createColumns, type ColumnFields } from './inputs/columns.js';
export { kaplanMeier, type KaplanMeier } from './inputs/kaplan-meier.js';
export { createObservations, type ObservationFields } from './inputs/observations.js';
export type { Times } from './inputs/rows.js';
export { plainSampleOf } from './inputs/plain-sample.js';
export { privateView } from './inputs/private-view.js';
export { createSample } from './inputs/sample.js';
export type {
  Accepted,
  Columns,
  AnyData,
  Data,
  Extremes,
  IncompleteTail,
  IncompleteTailDetails,
  Need,
  Observations,
  Records,
  Sample,
  Spans,
  Tail,
  TailSelection,
  TailSide,
} from './inputs/types.js';
export type { Law, SamplingOptions, TailModel } from './law.js';
export { logRatio } from './log-ratio.js';
export type {
  BooleanOption,
  ChoiceOption,
  NumberOption,
  TextOption,
} from './options/declarations.js';
export { describeAllowed, resolveOptions } from './options/resolve.js';
export { sharedOptions, tailOptions } from './options/shared.js';
export type {
  ByQuantity,
  Declared,
  QuantityDeclaration,
  QuantityDeclarations,
  ReflectionResponse,
  ShiftResponse,
} from './quantities.js';
export { refusePromise } from './refuse-promise.js';
export {
  createRegistry,
  type RegisteredModel,
  type Registry,
  type RegistryEntry,
} from './registry.js';
export type { Estimate, Interval, Path, Result, TailCut, Warning } from './result.js';
export { parse, serialize, type SerializeOptions } from './serialize.js';
export { largestTie, medianOfSorted, quantileOfSorted, type Ties } from './sorted.js';
export { describeValue, messageOf, nearestName } from './text.js';
export { formatTime } from './time.js';
