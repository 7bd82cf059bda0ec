import { messageOf } from '@paretian/core';
import { builtInLaws } from '../built-in-laws.js';
import type { StudyLawSource, StudyResources, StudySampler, StudyTruth } from '../study.js';
import {
  badField,
  checkKeys,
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

const builtInSources = () =>
  Object.fromEntries(Object.entries(builtInLaws).map(([name, { create }]) => [name, create]));

export const isSampler = (value: unknown): value is StudySampler =>
  isRecord(value) && typeof value.sample === 'function';

export function planLaw(path: string, given: unknown, { laws }: StudyResources): PlannedLaw {
  const entry =
    typeof given === 'string' ? { name: given } : isSampler(given) ? { law: given } : given;
  if (!isRecord(entry)) throw wrongValue(path, 'a name, { name, parameters } or a law', given);
  const isOwn = entry.law !== undefined && entry.name === undefined;
  checkKeys(`${path}.`, entry, [...(isOwn ? ['law'] : ['name', 'parameters']), 'label', 'truth']);
  const { label, sampler } = isOwn
    ? ownLaw(path, entry.law)
    : namedLaw(path, entry, { ...builtInSources(), ...laws });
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

function namedLaw(path: string, entry: Fields, sources: Readonly<Record<string, StudyLawSource>>) {
  const name = text(`${path}.name`, entry.name);
  if (!Object.hasOwn(sources, name)) {
    throw unknownName(`${path}.name`, 'law', name, Object.keys(sources));
  }
  const parameters = record(`${path}.parameters`, entry.parameters);
  const sampler = construct(`${path}.parameters`, sources[name], parameters);
  if (isSampler(sampler)) return { label: labelOf(name, parameters), sampler };
  throw badField(`${path}.name`, `"${name}" gave ${shown(sampler)}, which has no sample method.`);
}

function construct(path: string, source: StudyLawSource, parameters: Fields): unknown {
  if (typeof source !== 'function') {
    checkKeys(`${path}.`, parameters, [], 'parameter');
    return source;
  }
  try {
    return source(parameters as never);
  } catch (error) {
    const message = messageOf(error);
    throw badField(path + parameterIn(message, Object.keys(parameters)), message, error);
  }
}

/** A law's error names the parameter at fault before any other. */
function parameterIn(message: string, given: readonly string[]): string {
  const subject = message.split(/ must |, not |\. /)[0];
  const quoted = /"([^"]+)"/.exec(subject)?.[1];
  const words = subject.split(/\W+/);
  const name = quoted ?? words.find((word) => given.includes(word) || word === 'alpha');
  return name === undefined ? '' : `.${name}`;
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
