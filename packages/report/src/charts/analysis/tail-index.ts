import {
  inheritTail,
  largestK,
  ParetianError,
  type Estimator,
  type Result,
  type Tail,
} from '@paretian/core';
import { alphaFromGamma, hill } from '@paretian/tail-index';
import { formatNumber, formatPercent } from '../../numbers.js';
import type { ChartLayer, Panel } from '../figure.js';
import { ascendingSet, thinnedRanks } from './grids.js';
import { signOf } from './models.js';
import { stableBand } from './stable-band.js';
import { ifDefined, SIDE_TITLES, type Content, type Side, type Subject } from './subject.js';

const CURVE_POINTS = 130;

/** For an estimator that must be run anew at each k. */
const SLOW_CURVE_POINTS = 30;

const SLOW_BAND_POINTS = 8;

/** The plot goes deeper than this only to pass the chosen k. */
const DEEPEST = 100_000;

const SET_BY_PLOT = ['k', 'threshold', 'tail', 'center', 'confidence'];

/** The estimate of alpha against k, with its interval and the band of the fitted stable law. */
export function tailIndexFigure(subject: Subject): Content {
  const band = subject.law
    ? ` Samples of this size from the fitted stable law give an estimate inside the stable band ` +
      `${formatPercent(subject.analysis.options.confidence)} of the time at each k, so a curve ` +
      'that stays far outside it speaks against that law, and one above 2 alone does not.'
    : ' No stable law could be fitted, so it has no band.';
  const panels = subject.sides.map((side) => tailIndexPanel(subject, side));
  const isOfCounts = subject.sides.every((side) => takesXMin(estimatorOf(subject, side)));
  const top = Math.max(...panels.flatMap(({ y }) => y.domain ?? []));
  return {
    title: 'Tail index against k',
    caption:
      `Alpha as estimated from the k most extreme ${subject.noun}: noisy on the left, biased on ` +
      `the right, and best read where it is level. Below 2 the variance is infinite.${isOfCounts ? '' : band}`,
    panels: panels.map((panel) => ({ ...panel, y: { ...panel.y, domain: [0, top] } })),
  };
}

function tailIndexPanel(subject: Subject, side: Side): Panel {
  const { analysis, sample, center, law, seed } = subject;
  const { confidence } = analysis.options;
  const chosen = analysis.tails[side];
  const estimator = estimatorOf(subject, side);
  const tail = sample.tail({ tail: side, center });
  const ks = strictCounts(tail, countsOf(tail.positiveCount, chosen?.k), chosen?.k);
  const { threshold } = analysis.options;
  const isCutByHand = (k: number) =>
    k === chosen?.k && threshold !== undefined && !('k' in chosen.options);
  const isCutByValue = takesXMin(estimator);
  const estimateAt = (k: number): Result => {
    if (!isCutByValue) return estimator.estimate(sample, isCutByHand(k) ? { threshold } : { k });
    return k === chosen?.k ? chosen : estimator.estimate(sample, { xMin: tail.threshold(k - 1) });
  };
  const fits = ks.map((k) =>
    ifDefined(() => {
      const { alpha, gamma } = estimateAt(k).estimates;
      return alpha ?? (gamma && gamma.value > 0 ? alphaFromGamma(gamma) : undefined);
    }),
  );
  const alphas = fits.map((fit) => fit?.value ?? NaN);
  const own = {
    label: `${estimator.name}, ${formatPercent(confidence)} interval`,
    color: 0,
    x: ks,
  };
  const endsOf = (end: 'lower' | 'upper') => fits.map((fit) => fit?.interval?.[end] ?? NaN);
  const layers: ChartLayer[] = [];
  if (law && ks.length > 0 && !isCutByValue) {
    const turned = law.affine(signOf(side), -signOf(side) * center);
    const x = estimator.hasFastPath ? ks : thinnedRanks(ks[0], ks[ks.length - 1], SLOW_BAND_POINTS);
    const task = { law: turned, n: sample.n, estimator: upright(estimator), confidence, seed };
    const band = ifDefined(() => stableBand(task, x));
    if (band)
      layers.push({ type: 'band', label: 'Stable band', color: 1, outlined: true, x, ...band });
  }
  layers.push(
    { type: 'band', ...own, lower: endsOf('lower'), upper: endsOf('upper') },
    { type: 'rule', label: 'alpha = 2', axis: 'y', at: 2 },
    ...subject.estimators.map((other, i) => otherCurve(subject, side, other, i, ks)),
    { type: 'line', ...own, y: alphas },
  );
  const alpha = chosen?.estimates.alpha.value;
  if (chosen?.k && alpha) {
    const style = { label: 'Chosen k', color: 'neutral' } as const;
    layers.push(
      { type: 'rule', ...style, dashed: true, axis: 'x', at: chosen.k },
      { type: 'points', ...style, x: [chosen.k], y: [alpha] },
    );
  }
  const finite = alphas.filter(Number.isFinite).sort((a, b) => a - b);
  const typical = Math.max(finite[finite.length >> 1] ?? 0, alpha ?? 0);
  return {
    title: SIDE_TITLES[side] + (chosen?.k ? `, k = ${formatNumber(chosen.k)}` : ''),
    x: {
      label: 'k, the number of extremes used',
      scale: 'log',
      ...(ks.length > 1 && { domain: [ks[0], ks[ks.length - 1]] }),
    },
    y: { label: 'Tail index alpha', domain: [0, Math.max(3, 2.2 * typical)] },
    layers,
  };
}

/** The estimator behind the analysis's figure, or Hill's where that one cannot be drawn against k. */
function estimatorOf({ analysis, registry, center }: Subject, side: Side): Estimator {
  const { tailIndex, confidence } = analysis.options;
  const fit = analysis.tails[side];
  // The default index sets options of its own, which its interval at every k must share.
  const own = Object.entries(fit?.options ?? {}).filter(([name]) => !SET_BY_PLOT.includes(name));
  const spec = tailIndex ?? { name: fit?.estimator ?? hill.name, options: Object.fromEntries(own) };
  const found = registry.has(spec.name) ? registry.get(spec) : hill;
  const estimator = inheritTail(takesK(found) || takesXMin(found) ? found : hill, {
    tail: side,
    center,
  });
  return 'confidence' in estimator.options ? estimator.with({ confidence }) : estimator;
}

/** The band's samples are already turned and centred. */
const upright = (estimator: Estimator) =>
  estimator.with({
    ...('tail' in estimator.options && { tail: 'upper' }),
    ...('center' in estimator.options && { center: 0 }),
  });

const takesK = ({ options }: Estimator) => 'k' in options && options.k.type === 'k';

/** Such a fit uses the values from xMin on. It is for counts, which no stable law gives. */
const takesXMin = (estimator: Estimator) => 'xMin' in estimator.options && !takesK(estimator);

function countsOf(positiveCount: number, chosen = 0): number[] {
  const wanted = Math.max(Math.min(Math.ceil(0.6 * positiveCount), DEEPEST), 2 * chosen);
  const deepest = Math.min(wanted, positiveCount - 1);
  const first = deepest >= 200 ? 10 : 2;
  return ascendingSet([...thinnedRanks(first, deepest, CURVE_POINTS), chosen]).filter(Boolean);
}

/**
 * Each k lowered to the number of values beyond its threshold. Rounded data then have one point for
 * each level, where a k inside a run of equal values would draw steps or teeth.
 */
function strictCounts(tail: Tail, ks: number[], chosen = 0): number[] {
  const values = tail.largest(Math.min(tail.size, (ks.at(-1) ?? 0) + 1));
  const strict = ks.map((k) => (k === chosen ? k : values.indexOf(values[k])));
  return ascendingSet(strict.filter((k) => k >= Math.min(2, ks[0])));
}

function otherCurve(
  subject: Subject,
  side: Side,
  given: Estimator,
  place: number,
  ks: number[],
): ChartLayer {
  const { sample, center, estimators } = subject;
  const declaration = Object.hasOwn(given.options, 'k') ? given.options.k : undefined;
  if (declaration?.type !== 'k' || !('alpha' in given.quantities || 'gamma' in given.quantities)) {
    const message = `The plot against k needs estimators that take k and give alpha or gamma, which ${given.name} does not. Try hill or moment.`;
    throw new ParetianError('invalid-option', message);
  }
  const estimator = inheritTail(given, { tail: side, center });
  const deepest = Math.min(
    ks.at(-1) ?? 0,
    largestK(declaration, sample.tail({ tail: side, center })),
  );
  const ranks = thinnedRanks(ks[0], deepest, given.hasFastPath ? CURVE_POINTS : SLOW_CURVE_POINTS);
  const k = strictCounts(sample.tail({ tail: side, center }), ranks);
  const path: Partial<Record<string, Float64Array>> =
    ifDefined(() => estimator.path(sample, { k }).estimates) ?? {};
  const alphas = path.alpha ?? path.gamma?.map((gamma) => (gamma > 0 ? 1 / gamma : NaN));
  const namesakes = estimators.slice(0, place).filter(({ name }) => name === given.name).length;
  const label = namesakes > 0 ? `${given.name} (${namesakes + 1})` : given.name;
  return { type: 'line', label, x: k, y: k.map((_, i) => alphas?.[i] ?? NaN) };
}
