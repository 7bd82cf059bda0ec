import type {
  Estimator,
  EstimatorKind,
  LawFamily,
  OptionDeclaration,
  RegisteredModel,
} from 'paretian';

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
  /** Whether it takes the name of any loss model or law, besides its choices. */
  readonly takesModel?: boolean;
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

/** What a trial needs to know of an estimator or a loss model. */
export interface Contender extends Pick<EstimatorInfo, 'name' | 'options' | 'quantities'> {
  readonly kind: EstimatorKind | 'loss-model';
}

export interface LawInfo {
  readonly name: string;
  readonly title: string;
  readonly parameters: Readonly<Record<string, OptionInfo>>;
}

/** What a plugin adds, as plain data. */
export interface PluginContents {
  readonly estimators: readonly EstimatorInfo[];
  /** The maximum likelihood fits that its laws bring. */
  readonly fits: readonly EstimatorInfo[];
  readonly laws: readonly LawInfo[];
  readonly models: readonly Contender[];
}

/** JSON leaves the functions out. */
const asPlainData = (value: object): unknown => JSON.parse(JSON.stringify(value));

export const describeLaw = ({ name, title, parameters }: LawFamily) =>
  asPlainData({ name, title, parameters }) as LawInfo;

/** A loss model is tried by the risk that it gives. */
export function describeModel(model: RegisteredModel): Contender {
  const takesK = 'takesK' in model && model.takesK === true;
  return {
    name: model.name,
    kind: 'loss-model',
    options: takesK ? { k: { type: 'k', help: 'How many extremes to use.' } } : {},
    quantities: { risk: { help: 'The value at risk.' } },
  };
}

export function describeEstimator(estimator: Estimator): EstimatorInfo {
  const { name, kind, summary, source, preset, hasFastPath } = estimator;
  const options = Object.entries(estimator.options).map(([option, declaration]) => {
    const given: unknown = preset[option] ?? declaration.default;
    const value = typeof given === 'object' ? (given as { name?: string } | null)?.name : given;
    const takesModel =
      declaration.type === 'choice' && declaration.custom?.lookUp?.includes('models');
    return [option, { ...declaration, default: value, custom: undefined, takesModel }] as const;
  });
  const quantities = Object.entries(estimator.quantities).map(
    ([quantity, { help }]) => [quantity, { help }] as const,
  );
  const description = {
    ...{ name, kind, summary, source, hasFastPath },
    options: Object.fromEntries(options),
    quantities: Object.fromEntries(quantities),
  };
  return asPlainData(description) as EstimatorInfo;
}
