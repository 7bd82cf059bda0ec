import type { Control, Input, Law, Warning } from '@paretian/core';
import type { ModelOptions } from '../estimators/model-options.js';
import type { DefinedLossModel } from '../models/definition.js';

/** A model, and the data to fit it to. */
export interface Request {
  readonly input: Input;
  readonly model: DefinedLossModel;
  readonly options: ModelOptions;
  readonly control: Control;
}

/** One source of error: the values that a figure of the law can have under it, or why that is not known. */
export type ErrorSource = (read: (law: Law) => number) => number[] | Warning;

/** The fitted law of one loss, with its errors. */
export interface Severity {
  readonly law: Law;
  readonly model: string;
  readonly cut?: { readonly k: number; readonly threshold: number };
  readonly gamma?: number;
  /** They are independent of each other. */
  readonly sources: readonly ErrorSource[];
  /** The standard error of ∫ S(x) dx between two losses that comes from the observed part alone. */
  readonly bodyError: (from: number, to: number) => number;
  readonly warnings: readonly Warning[];
}
