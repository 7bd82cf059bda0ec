import type { EstimatorInfo } from './info.js';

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

/** The best known of their kinds, which a newcomer is first set beside. */
const USUAL_RIVALS = ['hill', 'moment', 'reiss-thomas', 'path-stability', 'stable-quantile'];

export interface TrialPlan {
  /** The plugin's estimator, then its rivals. */
  readonly names: readonly string[];
  readonly quantity: string;
  readonly law: LawName;
  readonly size: number;
  /** Left out if the plugin's estimator takes none. */
  readonly k?: number;
}

/** The settings as the address holds them, which may be any text. */
export type TrialSettings = Readonly<Record<'law' | 'size' | 'k' | 'rivals', string>>;

/** A trial measures a rule's k, and otherwise the first quantity that is declared. */
const quantityOf = ({ kind, quantities }: EstimatorInfo) =>
  kind === 'k-selection' ? 'k' : Object.keys(quantities)[0];

/** The others of its kind that estimate the same thing, the best known first. */
export function rivalsOf(subject: EstimatorInfo, all: readonly EstimatorInfo[]): string[] {
  const names = all
    .filter(({ name, kind }) => name !== subject.name && kind === subject.kind)
    .filter(({ quantities }) => quantityOf(subject) in quantities)
    .map(({ name }) => name);
  return [...new Set([...USUAL_RIVALS.filter((name) => names.includes(name)), ...names])];
}

export function planTrial(
  subject: EstimatorInfo,
  all: readonly EstimatorInfo[],
  settings: TrialSettings,
): TrialPlan {
  const possible = rivalsOf(subject, all);
  const asked = settings.rivals.split(',').filter((name) => possible.includes(name));
  const size = SIZES.find((one) => String(one) === settings.size) ?? SIZES[1];
  const names = [subject.name, ...[...new Set([...asked, ...possible])].slice(0, 2)];
  const leastK = all
    .filter(({ name, options }) => names.includes(name) && 'k' in options)
    .map(({ options }) => options.k.min ?? 1);
  const k = Number(settings.k) >= 1 ? Math.round(Number(settings.k)) : size / 20;
  const takesK = 'k' in subject.options && subject.options.k.type === 'k';
  const isCounted = takesK && !subject.options.k.deferred && subject.kind !== 'k-selection';
  return {
    names,
    quantity: quantityOf(subject),
    law: Object.hasOwn(LAW_TITLES, settings.law) ? (settings.law as LawName) : 'student',
    size,
    ...(isCounted && { k: Math.max(Math.min(k, size / 4), ...leastK) }),
  };
}
