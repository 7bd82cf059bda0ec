import { messageOf } from '@paretian/core';
import { ParetianError, type AnyAnalysis, type Registry } from 'paretian';
import { analysisFigures, contributionFigure } from 'paretian/charts';
import type { Series } from './series.js';

interface Drawn {
  readonly data: Series['data'];
  readonly analysis: AnyAnalysis;
  readonly label: string;
  readonly registry: Registry;
}

/** The options that differ from point to point of one curve against k. */
const OF_A_POINT = ['k', 'threshold', 'xMin'];

/** Nothing, where the data are of a kind that has no such chart. */
function ifDrawable<Value>(draw: () => Value): Value | undefined {
  try {
    return draw();
  } catch (error) {
    if (error instanceof ParetianError && error.code === 'invalid-data') return undefined;
    throw error;
  }
}

/** Every chart but the slow one against k. */
export function figuresOf({ data, analysis, label, registry }: Drawn) {
  const { contributions = [] } = analysis;
  const always = ['answer', 'tails', 'risk'] as const;
  const ofPlainValues = ['mean-excess', 'qq', 'data', 'density'] as const;
  const split = contributions.length > 0 ? [contributionFigure(contributions)] : [];
  return [
    ...(ifDrawable(() =>
      analysisFigures(data, analysis, { label, registry, only: [...always, ...ofPlainValues] }),
    ) ?? analysisFigures(data, analysis, { label, registry, only: always })),
    ...split.map((figure) => ({
      name: 'contributions',
      title: figure.title,
      caption: figure.caption,
      figure,
    })),
  ];
}

/** Differs between two analyses whose estimates do not lie on the same curves against k. */
export const estimatorsKey = ({ sides, tails }: AnyAnalysis) =>
  JSON.stringify(
    sides.map((side) => [
      side,
      tails[side]?.estimator,
      Object.entries(tails[side]?.options ?? {})
        .filter(([name]) => !OF_A_POINT.includes(name))
        .sort(),
    ]),
  );

/** The plot against k. An estimator that fails is named, and the other curves stand. */
export function plotAgainstK(
  { data, analysis, label, registry }: Drawn,
  curves: readonly string[],
) {
  const faults = new Map<string, string>();
  const estimators = curves.map((name) => {
    const estimator = registry.get(name);
    const path: typeof estimator.path = (...given) => {
      try {
        return estimator.path(...given);
      } catch (error) {
        faults.set(name, `${name} has no curve here: ${messageOf(error)}`);
        throw new ParetianError('undefined-estimate', messageOf(error));
      }
    };
    return { ...estimator, path };
  });
  const plot = ifDrawable(
    () => analysisFigures(data, analysis, { label, registry, estimators, only: ['tail-index'] })[0],
  );
  return {
    plot,
    sides: analysis.sides.toSorted(),
    estimators: estimatorsKey(analysis),
    faults: [...faults.values()],
  };
}
