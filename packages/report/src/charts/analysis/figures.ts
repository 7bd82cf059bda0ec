import type { Analysis } from '@paretian/analysis';
import { nearestName, ParetianError, type Observations, type Sample } from '@paretian/core';
import { reportedData } from '../../observed.js';
import type { Figure } from '../figure.js';
import { dataFigure } from './data.js';
import { densityFigure } from './density.js';
import { meanExcessFigure } from './mean-excess.js';
import { observedFigures } from './observed.js';
import { qqFigure } from './qq.js';
import { returnLevelFigure } from './return-levels.js';
import { riskFigure } from './risk.js';
import { subjectOf, type Content, type FigureOptions, type Subject } from './subject.js';
import { tailIndexFigure } from './tail-index.js';
import { tailsFigure } from './tails.js';

const BUILDERS = {
  data: dataFigure,
  density: densityFigure,
  tails: tailsFigure,
  qq: qqFigure,
  'tail-index': tailIndexFigure,
  'mean-excess': meanExcessFigure,
  risk: riskFigure,
  'return-level': ({ analysis }: Subject, { label }: FigureOptions) =>
    returnLevelFigure(analysis, label),
} satisfies Record<AnalysisFigureName, unknown>;

/** The charts of an analysis. */
export type AnalysisFigureName =
  'data' | 'density' | 'tails' | 'qq' | 'tail-index' | 'mean-excess' | 'risk' | 'return-level';

/** One chart of an analysis as plain data, which a worker can post. */
export interface AnalysisFigure {
  /** Which chart it is. */
  readonly name: AnalysisFigureName;
  /** Its heading. */
  readonly title: string;
  /** How to read it. */
  readonly caption: string;
  /** For `drawFigure`. It holds the title and the caption too. */
  readonly figure: Figure;
}

/** Options of {@link analysisFigures}. */
export interface AnalysisFiguresOptions extends FigureOptions {
  /** The charts to make, in this order; by default, all that the analysis has. */
  readonly only?: readonly AnalysisFigureName[];
}

/**
 * The charts of an analysis, ready for `drawFigure`. Each holds at most a few thousand numbers,
 * whatever the size of the data. A chart of tails has one panel for each, the lower first.
 * Counted, censored, truncated or binned values have the `tails` and `risk` charts of their losses.
 *
 * @param data What was given to `analyze`, also where it applied a filter.
 * @example
 * ```ts
 * import { analyze } from '@paretian/analysis';
 * import { analysisFigures, drawFigure } from '@paretian/report/charts';
 * import { stable } from '@paretian/stable-dist';
 *
 * const returns = stable({ alpha: 1.5, scale: 0.01 }).sample(3000, { seed: 1 });
 * const figures = analysisFigures(returns, analyze(returns), { only: ['tails', 'qq'] });
 * const svgs = await Promise.all(figures.map(({ figure }) => drawFigure(figure)));
 * ```
 */
export function analysisFigures(
  data: ArrayLike<number> | Sample | Observations,
  analysis: Analysis,
  options: AnalysisFiguresOptions = {},
): AnalysisFigure[] {
  const all = Object.keys(BUILDERS) as AnalysisFigureName[];
  const ofLevels: AnalysisFigureName[] = (analysis as Analysis | undefined)?.returnLevels
    ? ['return-level']
    : [];
  const usual = [...ofLevels, ...all.filter((name) => name !== 'return-level')];
  const names = [options.only ?? usual].flat();
  const unknown = names.find((name) => !all.includes(name));
  if (unknown !== undefined) {
    const nearest = nearestName(unknown, all);
    const advice = nearest ? `Did you mean "${nearest}"?` : `The charts are ${all.join(', ')}.`;
    throw new ParetianError('invalid-option', `No chart is named "${unknown}". ${advice}`);
  }
  const given = reportedData(data);
  if (given.form === 'sample') {
    const subject = subjectOf('times' in data ? data : given, analysis, options);
    return named(names, (name) => BUILDERS[name](subject, options));
  }
  const builders = observedFigures(given, analysis, options);
  return named(options.only ? names : [...ofLevels, 'tails', 'risk'], (name) => {
    if (name === 'return-level') return returnLevelFigure(analysis, options.label);
    if (name === 'tails' || name === 'risk') return builders[name]();
    const message = `The ${name} chart needs plain values. These data have the tails and risk charts.`;
    throw new ParetianError('invalid-data', message);
  });
}

function named(names: readonly AnalysisFigureName[], build: (name: AnalysisFigureName) => Content) {
  return names.map((name) => {
    const figure = build(name);
    return { name, title: figure.title, caption: figure.caption, figure };
  });
}
