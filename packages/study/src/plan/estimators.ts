import {
  dependenceOption,
  isEstimator,
  plainOptions,
  resolveOptions,
  withDependence,
  type Estimator,
  type Registry,
} from '@paretian/core';
import type { StudyResources } from '../study.js';
import {
  atField,
  badField,
  checkDistinct,
  checkKeys,
  isRecord,
  labelOf,
  list,
  record,
  suggestion,
  text,
  unknownName,
  wrongValue,
  type Fields,
} from './fields.js';

export interface PlannedEstimator {
  readonly label: string;
  readonly estimator: Estimator;
  /** With the defaults filled in. */
  readonly options: Fields;
  readonly quantities: readonly string[];
}

export function planEstimator(
  path: string,
  given: unknown,
  { registry }: StudyResources,
): PlannedEstimator {
  const entry =
    typeof given === 'string' ? { name: given } : isEstimator(given) ? { estimator: given } : given;
  if (!isRecord(entry)) throw wrongValue(path, 'a name, { name, options } or an estimator', given);
  const isOwn = entry.estimator !== undefined && entry.name === undefined;
  checkKeys(`${path}.`, entry, [isOwn ? 'estimator' : 'name', 'options', 'label', 'quantities']);
  const base = isOwn
    ? entry.estimator
    : lookUp(typeof given === 'string' ? path : `${path}.name`, entry.name, registry);
  if (!isEstimator(base)) throw wrongValue(`${path}.estimator`, 'an estimator', base);
  const estimator = withOptions(`${path}.options`, base, entry.options, registry);
  return {
    label:
      entry.label === undefined
        ? labelOf(estimator.name, plainOptions(record(path, estimator.preset)))
        : text(`${path}.label`, entry.label),
    estimator,
    options: atField(path, () =>
      resolveOptions(base.name, optionsOf(base, estimator.preset), estimator.preset),
    ),
    quantities: quantitiesOf(`${path}.quantities`, estimator, entry.quantities),
  };
}

/** One that was not made by `defineEstimator` may declare no options. Any can be given `dependence`. */
const optionsOf = (
  { options = {} }: Partial<Estimator>,
  given: Fields = {},
): Estimator['options'] =>
  'dependence' in given ? { dependence: dependenceOption, ...options } : options;

function lookUp(path: string, given: unknown, registry: Registry | undefined): Estimator {
  const name = text(path, given);
  if (!registry) {
    throw badField(path, `the name "${name}" needs a registry: runStudy(study, { registry }).`);
  }
  if (registry.has(name)) return registry.get(name);
  const names = registry.list().map((estimator) => estimator.name);
  const hint = suggestion(name, names) || ' If it is in a plugin, load that first.';
  throw badField(path, `there is no estimator "${name}".${hint}`);
}

/** Sets the options one by one, so that an error names its own. */
function withOptions(
  path: string,
  base: Estimator,
  given: unknown,
  registry?: Registry,
): Estimator {
  const options = record(path, given);
  const declarations = optionsOf(base, options);
  checkKeys(`${path}.`, options, Object.keys(declarations), 'option');
  return Object.entries(options).reduce(
    (estimator, [name, value]) => {
      const { type } = declarations[name];
      const nests = registry && (type === 'k' || type === 'estimator');
      const resolved = nests ? nested(`${path}.${name}`, value, registry) : value;
      return atField(`${path}.${name}`, () => estimator.with({ [name]: resolved }));
    },
    'dependence' in options ? withDependence(base) : base,
  );
}

function nested(path: string, value: unknown, registry: Registry): unknown {
  if (typeof value === 'string') return lookUp(path, value, registry);
  if (!isRecord(value) || isEstimator(value)) return value;
  checkKeys(`${path}.`, value, ['name', 'options']);
  const base = lookUp(`${path}.name`, value.name, registry);
  return withOptions(`${path}.options`, base, value.options, registry);
}

function quantitiesOf(path: string, estimator: Estimator, given: unknown): string[] {
  const own = Object.keys(estimator.quantities);
  const isGiven = (name: string) => {
    const { onlyWith } = estimator.quantities[name];
    if (onlyWith === undefined) return true;
    const [option, ...choices] = onlyWith.split(/[=|]/);
    const value = estimator.preset[option];
    return choices.length === 0 ? Boolean(value) : choices.some((choice) => choice === value);
  };
  if (given === undefined) return own.filter(isGiven);
  const known = 'k' in optionsOf(estimator) && !own.includes('k') ? [...own, 'k'] : own;
  const quantities = list(path, given, (place, item) => {
    const name = text(place, item);
    if (!known.includes(name)) throw unknownName(place, 'quantity', name, known);
    return name;
  });
  checkDistinct(path, quantities, 'Remove one.');
  return quantities;
}
