import { isLawFamily, type LawFamily, type ParameterValues } from '@paretian/core';
import { builtInFamilies } from '../built-in-laws.js';
import type { StudyLawSource, StudyResources, StudySampler, StudyTruth } from '../study.js';
import {
  atField,
  badField,
  checkKeys,
  declared,
  isRecord,
  labelOf,
  record,
  shown,
  text,
  unknownName,
  wrongValue,
  type Fields,
} from './fields.js';

export interface PlannedLaw {
  readonly label: string;
  readonly sampler: StudySampler;
  readonly truth?: StudyTruth;
}

type Source = StudyLawSource | LawFamily;

/** Every law that a study can name. */
function sourcesOf({ registry, laws }: StudyResources): Readonly<Record<string, Source>> {
  const families = [...builtInFamilies, ...(registry?.laws() ?? [])];
  return { ...Object.fromEntries(families.map((family) => [family.name, family])), ...laws };
}

export const isSampler = (value: unknown): value is StudySampler =>
  isRecord(value) && typeof value.sample === 'function';

export function planLaw(path: string, given: unknown, resources: StudyResources): PlannedLaw {
  const entry =
    typeof given === 'string' ? { name: given } : isSampler(given) ? { law: given } : given;
  if (!isRecord(entry)) throw wrongValue(path, 'a name, { name, parameters } or a law', given);
  const isOwn = entry.law !== undefined && entry.name === undefined;
  checkKeys(`${path}.`, entry, [...(isOwn ? ['law'] : ['name', 'parameters']), 'label', 'truth']);
  const { label, sampler } = isOwn
    ? ownLaw(path, entry.law)
    : namedLaw(path, entry, sourcesOf(resources));
  checkTruth(`${path}.law.truth`, sampler.truth);
  return {
    label: entry.label === undefined ? label : text(`${path}.label`, entry.label),
    sampler,
    truth: checkTruth(`${path}.truth`, entry.truth),
  };
}

function ownLaw(path: string, sampler: unknown) {
  if (!isSampler(sampler)) throw wrongValue(`${path}.law`, 'a law with a sample method', sampler);
  return { label: path, sampler };
}

function namedLaw(path: string, entry: Fields, sources: Readonly<Record<string, Source>>) {
  const name = text(`${path}.name`, entry.name);
  if (!Object.hasOwn(sources, name)) {
    throw unknownName(`${path}.name`, 'law', name, Object.keys(sources));
  }
  const parameters = record(`${path}.parameters`, entry.parameters);
  const sampler = construct(`${path}.parameters`, sources[name], parameters);
  if (isSampler(sampler)) return { label: labelOf(name, parameters), sampler };
  throw badField(`${path}.name`, `"${name}" gave ${shown(sampler)}, which has no sample method.`);
}

function construct(path: string, source: Source, parameters: Fields): unknown {
  if (typeof source === 'function') return atField(path, () => source(parameters as never));
  const declarations = isLawFamily(source) ? source.parameters : {};
  checkKeys(`${path}.`, parameters, Object.keys(declarations), 'parameter');
  // One by one, so that an error names its own.
  for (const [name, declaration] of Object.entries(declarations)) {
    declared(`${path}.${name}`, declaration, parameters[name]);
  }
  if (!isLawFamily(source)) return source;
  return atField(path, () => source.create(parameters as ParameterValues));
}

function checkTruth(path: string, truth: unknown): StudyTruth | undefined {
  if (truth === undefined || typeof truth === 'function') return truth as StudyTruth | undefined;
  for (const [name, value] of Object.entries(record(path, truth))) {
    if (typeof value !== 'number' || Number.isNaN(value)) {
      throw wrongValue(`${path}.${name}`, 'a number', value);
    }
  }
  return truth as StudyTruth;
}
