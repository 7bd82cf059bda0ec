import type { AnyData } from '@paretian/core';
import { valueOfRank } from '../../observed.js';
import { builtInModels, lossModelOf, lossQuantiles } from '@paretian/risk-measures';
import { capitalized, modelsOf } from '../../tables.js';
import { logGrid } from './grids.js';
import { ifDefined, STYLES, type Side, type Subject } from './subject.js';

const CURVE_POINTS = 100;

/** By a model's place after the built-in ones, so that each keeps its colour from report to report. */
const COLORS = [6, 0, 3, STYLES.gpd.color, STYLES.stable.color, 4, 6];

/** The loss that one model expects to be exceeded with each probability. */
export interface LossCurve {
  readonly style: { readonly label: string; readonly color: number };
  readonly probabilities: number[];
  readonly losses: number[];
}

/** Losses are the data for the upper tail, and the negated data for the lower. */
export const signOf = (side: Side) => (side === 'upper' ? 1 : -1);

/** The loss of a rank, the largest being the first. */
export function lossOfRank({ sample }: Pick<Subject, 'sample'>, side: Side, rank: number): number {
  return side === 'upper' ? valueOfRank(sample, sample.n - rank) : -valueOfRank(sample, rank - 1);
}

/** Each model's curve from the probability `most`, or from its threshold, down to `least`. */
export function lossCurves(subject: Subject, side: Side, most: number, least: number): LossCurve[] {
  const probabilities = logGrid(most, least, CURVE_POINTS);
  const { normalLaw } = subject;
  const losses = probabilities.map((p) =>
    side === 'upper' ? normalLaw.isf(p) : -normalLaw.quantile(p),
  );
  return [
    { style: STYLES.normal, probabilities, losses },
    ...modelCurves(subject, side, most, least),
  ];
}

type Source = Pick<Subject, 'analysis' | 'center' | 'registry'> & { sample: AnyData };

/** The same for the models of the analysis alone. */
export function modelCurves(subject: Source, side: Side, most: number, least: number): LossCurve[] {
  const probabilities = logGrid(most, least, CURVE_POINTS);
  const { analysis } = subject;
  const own = modelsOf(analysis).filter(({ name }) => !isBuiltIn(name));
  const order = [...builtInModels, ...own].map(({ name }) => name);
  return modelsOf(analysis).flatMap(({ name, label }) => {
    if (name === 'empirical') return [];
    const curve = ifDefined(() => modelCurve(subject, side, name, probabilities));
    const color = COLORS[order.indexOf(name) % COLORS.length];
    return curve ? { style: { label: capitalized(label), color }, ...curve } : [];
  });
}

const isBuiltIn = (model: string) => builtInModels.some(({ name }) => name === model);

/** The model behind the analysis's risk figures, or the same model of the other side. */
export function modelCurve(
  subject: Source,
  side: Side,
  name: string,
  probabilities: number[],
  measure: 'valueAtRisk' | 'expectedShortfall' = 'valueAtRisk',
) {
  const { analysis, sample, center, registry } = subject;
  if (![...registry.models(), ...registry.laws()].some((entry) => entry.name === name))
    return undefined;
  const result = side === analysis.options.tail ? analysis.risk[measure][name] : undefined;
  // The tail of the automatic choice treats ties in its own way, so it is fitted by that choice again.
  const isChosenTail = name !== 'empirical' && result?.details.choice?.model === name;
  const model = lossModelOf(isChosenTail ? 'auto' : name, registry);
  const { threshold } = analysis.options;
  const k = isChosenTail && analysis.options.k === undefined ? undefined : result?.k;
  const cut = result?.k !== undefined && threshold !== undefined ? { threshold } : { k };
  const options = { model, tail: side, center, ...cut, tied: model.reads.includes('tied') };
  const { losses, isFitted } = lossQuantiles(sample, probabilities, options);
  if (name === 'empirical') return { probabilities, losses };
  const isDrawn = (_: number, i: number) => isFitted[i];
  if (!isFitted.includes(true)) return undefined;
  return { probabilities: probabilities.filter(isDrawn), losses: losses.filter(isDrawn) };
}
