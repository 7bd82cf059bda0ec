import type { DescribedLaw } from '../family/types.js';
import type { checkedRecords } from '../inputs/prepare.js';
import type { privateView } from '../inputs/private-view.js';
import type { Records } from '../inputs/types.js';
import type { QuantityDeclarations } from '../quantities.js';
import type { refusePromise } from '../refuse-promise.js';
import type { Estimate } from '../result.js';
import type {
  Control,
  EstimatorDescription,
  Findings,
  Input,
  OptionDeclarations,
  TrueValues,
} from './types.js';

export type OptionValues = Readonly<Record<string, unknown>>;

export interface AnyFindings extends Omit<Findings<unknown, object>, 'estimates'> {
  estimates: Partial<Record<string, Estimate | number>>;
}

/** A definition with its inferred types erased, as the machinery handles it. */
export interface AnyDefinition extends EstimatorDescription<
  OptionDeclarations,
  QuantityDeclarations
> {
  /** What a tested estimator that only reads a tail never needs, handed in so that its bundle lacks it. */
  readonly helpers?: {
    privateView: typeof privateView;
    checkedRecords: typeof checkedRecords;
    checkKOfRecords(records: Records, given: unknown): void;
    refusePromise: typeof refusePromise;
    checkFindings(definition: AnyDefinition, findings: AnyFindings): void;
  };
  readonly truth?: (law: DescribedLaw, options: OptionValues, n?: number) => TrueValues | undefined;
  estimate(input: Input, options: OptionValues, control: Control): AnyFindings;
  path?(
    input: Input,
    options: OptionValues,
    control: Control,
  ): Partial<Record<string, Float64Array>> | undefined;
}
