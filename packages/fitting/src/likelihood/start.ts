import {
  createSample,
  ParetianError,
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

/** Where a search starts, and the declarations of the parameters that it may move. `edges` bound a parameter that is an end of the support. */
export function startOf(
  family: LawFamily,
  sample: Sample,
  fixed: ParameterValues,
  edges: readonly number[] = [sample.sorted()[0], sample.sorted()[sample.n - 1]],
) {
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

  const free = new Map<string, NumberParameter>();
  for (const [name, declaration] of declared) {
    if (name in fixed || declaration.type === 'integer') continue;
    const [isLowerEnd, isUpperEnd] = endsSetBy(family, start, name, declaration, spread);
    if ((isLowerEnd || isUpperEnd) && declaration.role === 'location') {
      // A threshold is known, not estimated: the likelihood often has no bound in it.
      start[name] = declaration.default ?? start[name];
      if (declaration.default !== undefined) continue;
    }
    const edge = edges[isLowerEnd ? 0 : 1];
    if ((isLowerEnd || isUpperEnd) && isAllowed(edge, declaration)) {
      start[name] = (isLowerEnd ? Math.min : Math.max)(Number(start[name]), edge);
      free.set(name, { ...declaration, [isLowerEnd ? 'max' : 'min']: edge });
    } else {
      free.set(name, declaration);
    }
  }
  return { start: family.create(start).parameters, free, spread };
}

/** Whether a parameter is the lower, and whether the upper, end of the support at the usual shape. */
function endsSetBy(
  family: LawFamily,
  start: ParameterValues,
  name: string,
  declaration: NumberParameter,
  spread: number,
): boolean[] {
  const values = [Number(start[name]), Number(start[name]) + spread];
  if (unitOf(declaration) !== 1 || !isAllowed(values[1], declaration)) return [false, false];
  const usual = { ...start };
  for (const [other, each] of numberParameters(family)) {
    if (unitOf(each) === 0) usual[other] = each.default ?? start[other];
  }
  const supports = values.map((value) => {
    const law = family.create({ ...usual, [name]: value });
    return law.support?.() ?? { lower: law.quantile(0), upper: law.quantile(1) };
  });
  return (['lower', 'upper'] as const).map((end) => supports.every((s, i) => s[end] === values[i]));
}

/** A family's own start knows nothing of a fixed location, so it is given the data less that. */
function suggestionOf(family: LawFamily, sample: Sample, fixed: ParameterValues) {
  const [name] = numberParameters(family).find(([, { role }]) => role === 'location') ?? [''];
  const location = Number(fixed[name] ?? 0);
  const shifted = location === 0 ? sample : createSample(sample.values.map((x) => x - location));
  try {
    return family.start?.(shifted, fixed) ?? {};
  } catch (error) {
    // The likelihood decides what is outside the support, and names the rows.
    if (error instanceof ParetianError && error.code === 'invalid-data') return {};
    throw error;
  }
}

/** The start with each free shape moved a little, off any special value. */
export function nudged(start: ParameterValues, free: ReadonlyMap<string, NumberParameter>) {
  const moved = { ...start };
  for (const [name, declaration] of free) {
    const value = Number(start[name]) * (1 + 1e-9);
    if (unitOf(declaration) === 0 && isAllowed(value, declaration)) moved[name] = value;
  }
  return moved;
}

function isAllowed(value: unknown, declaration: NumberParameter): value is number {
  const { above = -Infinity, below = Infinity, min = above, max = below } = declaration;
  return (
    typeof value === 'number' && value > above && value < below && value >= min && value <= max
  );
}
