import {
  defineLaw,
  ParetianError,
  refusePromise,
  resolveOptions,
  type FamilyLaw,
  type LawFamily,
  type SamplingOptions,
} from '@paretian/core';
import { shown } from '../plan/fields.js';
import { isSampler } from '../plan/laws.js';
import type { StudyDraw, StudyLawSource, StudySampler } from '../study.js';

export const isLawSource = (value: unknown): value is StudyLawSource =>
  typeof value === 'function' || isSampler(value);

/** Two modules may export the same source, and a registry takes the same family twice. */
const made = /* @__PURE__ */ new WeakMap<StudyLawSource, Map<string, LawFamily>>();

/** A law, or a function from parameters to one, as a family that declares no parameters. */
export function familyOfSource(name: string, source: StudyLawSource): LawFamily {
  function create(given: object = {}): FamilyLaw {
    if (typeof source !== 'function') resolveOptions(name, {}, given);
    const law: unknown =
      typeof source === 'function' ? refusePromise(name, source(given as never)) : source;
    if (!isSampler(law)) {
      const message = `"${name}" gave ${shown(law)}, which has no sample method.`;
      throw new ParetianError('invalid-option', message);
    }
    const parameters = given as FamilyLaw['parameters'];
    const sample = (n: number, options?: SamplingOptions) =>
      Float64Array.from(law.sample(n, drawOf(options)));
    return { ...functionsOf(name, law), family: name, parameters, sample };
  }
  const known = made.get(source) ?? new Map<string, LawFamily>();
  const family = known.get(name) ?? { name, title: name, parameters: {}, discrete: false, create };
  made.set(source, known.set(name, Object.freeze(family)));
  return family;
}

/** A study's sampler counts on a seed and a replication. */
function drawOf(options: SamplingOptions & Partial<StudyDraw> = {}): StudyDraw {
  const { seed = Math.floor(Math.random() * 2 ** 53), replication = 0 } = options;
  const draw = options.random ? { random: options.random } : { seed };
  return Object.defineProperty(draw, 'replication', { value: replication }) as StudyDraw;
}

/** A whole law is completed as any family's is. A bare sampler has only what it brought. */
function functionsOf(name: string, law: StudySampler): FamilyLaw {
  if (!law.pdf || !(law.cdf ?? law.sf)) {
    const logpdf = () => {
      throw new ParetianError(
        'invalid-option',
        `The ${name} law has no density to fit or evaluate.`,
      );
    };
    return { logpdf, ...law } as unknown as FamilyLaw;
  }
  return defineLaw({
    name: 'law',
    title: name,
    parameters: {},
    create: () => law as object,
  }).create();
}
