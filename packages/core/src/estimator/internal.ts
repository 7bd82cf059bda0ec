import type { DescribedLaw } from '../family/types.js';
import type { QuantityDeclarations } from '../quantities.js';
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
  readonly truth?: (law: DescribedLaw, options: OptionValues, n?: number) => TrueValues | undefined;
  estimate(input: Input, options: OptionValues, control: Control): AnyFindings;
  path?(
    input: Input,
    options: OptionValues,
    control: Control,
  ): Partial<Record<string, Float64Array>> | undefined;
}
