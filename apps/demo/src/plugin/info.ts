import type { Estimator, EstimatorKind, OptionDeclaration } from 'paretian';

/** An option's declaration without its functions. A default that is an estimator goes by name. */
export interface OptionInfo {
  readonly type: OptionDeclaration['type'];
  readonly help: string;
  readonly default?: number | boolean | string;
  readonly choices?: readonly string[];
  readonly min?: number;
  readonly max?: number;
  readonly above?: number;
  readonly below?: number;
  /** The kind that a nested estimator must be of. */
  readonly kind?: string;
  readonly deferred?: boolean;
}

/** An estimator as plain data, which can pass from a worker to the page. */
export interface EstimatorInfo {
  readonly name: string;
  readonly kind: EstimatorKind;
  readonly summary: string;
  readonly source?: string;
  readonly options: Readonly<Record<string, OptionInfo>>;
  readonly quantities: Readonly<Record<string, { readonly help: string }>>;
  readonly hasFastPath: boolean;
}

export function describeEstimator(estimator: Estimator): EstimatorInfo {
  const { name, kind, summary, source, preset, hasFastPath } = estimator;
  const options = Object.entries(estimator.options).map(([option, declaration]) => {
    const given: unknown = preset[option] ?? declaration.default;
    const value = typeof given === 'object' ? (given as { name?: string } | null)?.name : given;
    return [option, { ...declaration, default: value, custom: undefined }] as const;
  });
  const quantities = Object.entries(estimator.quantities).map(
    ([quantity, { help }]) => [quantity, { help }] as const,
  );
  const description = {
    ...{ name, kind, summary, source, hasFastPath },
    options: Object.fromEntries(options),
    quantities: Object.fromEntries(quantities),
  };
  // JSON leaves the functions out.
  return JSON.parse(JSON.stringify(description)) as EstimatorInfo;
}
