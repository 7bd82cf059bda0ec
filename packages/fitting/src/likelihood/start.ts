import {
  createSample,
  type LawFamily,
  type NumberParameter,
  type ParameterValues,
  type Sample,
} from '@paretian/core';
import { unitOf } from './coordinates.js';

/** The parameters that are numbers, with their declarations. */
export const numberParameters = ({ parameters }: LawFamily) =>
  Object.entries(parameters).filter(
    (entry): entry is [string, NumberParameter] => entry[1].type !== 'choice',
  );

/** The median, and half the distance between the quartiles or, where they are tied, the ends. */
export function centerAndSpread(sample: Sample): { center: number; spread: number } {
  const sorted = sample.sorted();
  const halfRange = (depth: number) => sorted[sample.n - 1 - depth] / 2 - sorted[depth] / 2;
  const center = sorted[sample.n >> 1];
  return { center, spread: halfRange(sample.n >> 2) || halfRange(0) || Math.abs(center) || 1 };
}

/** Where a search starts, and the declarations of the parameters that it may move. */
export function startOf(family: LawFamily, sample: Sample, fixed: ParameterValues) {
  const { center, spread } = centerAndSpread(sample);
  const declared = numberParameters(family);
  const suggested = suggestionOf(family, sample, fixed);
  const start: Record<string, number | string> = { ...fixed };
  for (const [name, declaration] of declared) {
    const byRole = { location: center, scale: spread, 'log-scale': Math.log(Math.abs(center)) };
    const { role, above = 0, below = Infinity, min = above, max = below } = declaration;
    const guesses = [
      suggested[name],
      role && byRole[role],
      (declaration.default ?? 1) * spread ** unitOf(declaration),
      min / 2 + max / 2,
      min + 1,
      max - 1,
    ];
    start[name] ??= guesses.find((guess) => isAllowed(guess, declaration)) ?? NaN;
  }

  const sorted = sample.sorted();
  const free = new Map<string, NumberParameter>();
  for (const [name, declaration] of declared) {
    if (name in fixed || declaration.type === 'integer') continue;
    const law = family.create(start);
    const [isLowerEnd, isUpperEnd] = [0, 1].map((p, end) => {
      const endOf = (each: typeof law) =>
        each.support?.()[end ? 'upper' : 'lower'] ?? each.quantile(p);
      if (endOf(law) !== start[name] || unitOf(declaration) !== 1) return false;
      const moved = Number(start[name]) + spread;
      return (
        isAllowed(moved, declaration) && endOf(family.create({ ...start, [name]: moved })) === moved
      );
    });
    if ((isLowerEnd || isUpperEnd) && declaration.role === 'location') {
      // A threshold is known, not estimated: the likelihood often has no bound in it.
      start[name] = declaration.default ?? start[name];
      if (declaration.default !== undefined) continue;
    }
    const edge = isLowerEnd ? sorted[0] : sorted[sample.n - 1];
    if ((isLowerEnd || isUpperEnd) && isAllowed(edge, declaration)) {
      start[name] = (isLowerEnd ? Math.min : Math.max)(Number(start[name]), edge);
      free.set(name, { ...declaration, [isLowerEnd ? 'max' : 'min']: edge });
    } else {
      free.set(name, declaration);
    }
  }
  return { start: family.create(start).parameters, free, spread };
}

/** A family's own start knows nothing of a fixed location, so it is given the data less that. */
function suggestionOf(family: LawFamily, sample: Sample, fixed: ParameterValues) {
  const [name] = numberParameters(family).find(([, { role }]) => role === 'location') ?? [''];
  const location = Number(fixed[name] ?? 0);
  const shifted = location === 0 ? sample : createSample(sample.values.map((x) => x - location));
  return family.start?.(shifted) ?? {};
}

function isAllowed(value: unknown, declaration: NumberParameter): value is number {
  const { above = -Infinity, below = Infinity, min = above, max = below } = declaration;
  return typeof value === 'number' && value > above && value < below && value >= min && value <= max;
}
