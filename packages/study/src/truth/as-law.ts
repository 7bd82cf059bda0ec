import { ParetianError, type DescribedLaw } from '@paretian/core';
import type { StudySampler } from '../study.js';

const FUNCTIONS: PropertyKey[] = ['pdf', 'cdf', 'sf', 'quantile'];

/** A study's law may only draw. A truth that calls a function which it lacks is then unknown. */
export function asLaw(sampler: StudySampler): DescribedLaw {
  if (FUNCTIONS.every((name) => Reflect.get(sampler, name))) return sampler as DescribedLaw;
  const lacking = (name: PropertyKey) => () => {
    throw new ParetianError('undefined-estimate', `The law has no function ${String(name)}.`);
  };
  return new Proxy({} as DescribedLaw, {
    has: (_, name) => name in sampler,
    get(_, name): unknown {
      const value: unknown = Reflect.get(sampler, name);
      if (typeof value === 'function') return value.bind(sampler);
      return FUNCTIONS.includes(name) ? lacking(name) : value;
    },
  });
}
