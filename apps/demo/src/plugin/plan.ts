import type { Entry } from '../compare/design.js';
import type { Contender } from './info.js';

export const REPLICATIONS = 200;
export const SEED = 1;
export const SIZES = [500, 2000, 10_000];
export const LAW_TITLES = {
  student: 'Student, 3 degrees of freedom',
  pareto: 'Pareto, α = 2',
  frechet: 'Fréchet, α = 2',
  burr: 'Burr, α = 2, ρ = −0.5',
  stable: 'Stable, α = 1.7',
};
export type LawName = keyof typeof LAW_TITLES;

export const LAW_PARAMETERS: Record<LawName, Record<string, number>> = {
  student: { degreesOfFreedom: 3 },
  pareto: { alpha: 2 },
  frechet: { alpha: 2 },
  burr: { alpha: 2, rho: -0.5 },
  stable: { alpha: 1.7 },
};

/** The estimator through which a loss model is checked and tried. */
export const MODEL_MEASURE = 'value-at-risk';

/** The best known of their kinds, which a newcomer is first set beside. */
const USUAL_RIVALS = ['hill', 'moment', 'reiss-thomas', 'path-stability', 'stable-quantile'];
const USUAL_MODELS = ['gpd', 'weissman'];

export interface TrialPlan {
  /** The plugin's estimator or loss model, then its rivals. */
  readonly names: readonly string[];
  readonly kind: Contender['kind'];
  /** Those of the names that take a k. */
  readonly counted: readonly string[];
  readonly quantity: string;
  readonly law: LawName;
  readonly size: number;
  /** Left out if the plugin's estimator takes none. */
  readonly k?: number;
}

/** The settings as the address holds them, which may be any text. */
export type TrialSettings = Readonly<Record<'law' | 'size' | 'k' | 'rivals', string>>;

/** A trial measures a rule's k, and otherwise the first quantity that is declared. */
const quantityOf = ({ kind, quantities }: Contender) =>
  kind === 'k-selection' ? 'k' : Object.keys(quantities)[0];

/** The others of its kind that estimate the same thing, the best known first. */
export function rivalsOf(subject: Contender, all: readonly Contender[]): string[] {
  const names = all
    .filter(({ name, kind }) => name !== subject.name && kind === subject.kind)
    .filter(({ quantities }) => quantityOf(subject) in quantities)
    .map(({ name }) => name);
  const usual = subject.kind === 'loss-model' ? USUAL_MODELS : USUAL_RIVALS;
  return [...new Set([...usual.filter((name) => names.includes(name)), ...names])];
}

export function planTrial(
  subject: Contender,
  all: readonly Contender[],
  settings: TrialSettings,
): TrialPlan {
  const possible = rivalsOf(subject, all);
  const asked = settings.rivals.split(',').filter((name) => possible.includes(name));
  const size = SIZES.find((one) => String(one) === settings.size) ?? SIZES[1];
  const names = [subject.name, ...[...new Set([...asked, ...possible])].slice(0, 2)];
  const counted = all.filter(
    ({ name, kind, options }) => names.includes(name) && kind === subject.kind && 'k' in options,
  );
  const leastK = counted.map(({ options }) => options.k.min ?? 1);
  const k = Number(settings.k) >= 1 ? Math.round(Number(settings.k)) : size / 20;
  const takesK = 'k' in subject.options && subject.options.k.type === 'k';
  const isCounted = takesK && !subject.options.k.deferred && subject.kind !== 'k-selection';
  return {
    names,
    kind: subject.kind,
    counted: counted.map(({ name }) => name),
    quantity: quantityOf(subject),
    law: Object.hasOwn(LAW_TITLES, settings.law) ? (settings.law as LawName) : 'student',
    size,
    ...(isCounted && { k: Math.max(Math.min(k, size / 4), ...leastK) }),
  };
}

/** A rule for k is judged by the gamma that Hill gives with it. */
export const measuredIn = ({ kind, quantity }: TrialPlan) =>
  kind === 'k-selection' ? 'gamma' : quantity;

/** The plan's names as the estimators of a study. */
export function entriesOf({ names, kind, counted, k }: TrialPlan): Entry[] {
  return names.map((name): Entry => {
    if (kind === 'k-selection') return { name: 'hill', options: { k: name } };
    const options = k !== undefined && counted.includes(name) ? { k } : undefined;
    if (kind === 'loss-model') return { name: MODEL_MEASURE, options: { model: name, ...options } };
    return options ? { name, options } : { name };
  });
}
