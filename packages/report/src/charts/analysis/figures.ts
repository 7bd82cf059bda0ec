import type { AnyAnalysis } from '@paretian/analysis';
import { nearestName, ParetianError, type Observations, type Sample } from '@paretian/core';
import { reportedData } from '../../observed.js';
import type { Figure } from '../figure.js';
import { answerFigure } from './answer.js';
import { dataFigure } from './data.js';
import { densityFigure } from './density.js';
import { meanExcessFigure } from './mean-excess.js';
import { observedFigures } from './observed.js';
import { qqFigure } from './qq.js';
import { returnLevelFigure } from './return-levels.js';
import { riskFigure } from './risk.js';
import { subjectOf, type Content, type FigureOptions, type Subject } from './subject.js';
import { tailIndexFigure } from './tail-index.js';
import { lossesOf, tailsFigure } from './tails.js';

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
  answer: (subject: Subject, options: FigureOptions) =>
    answerFigure(subject.analysis, lossesOf(subject), options),
} satisfies Record<AnyFigureName, unknown>;

/** The charts that every analysis of plain values has. */
export type AnalysisFigureName =
  'data' | 'density' | 'tails' | 'qq' | 'tail-index' | 'mean-excess' | 'risk';

/** Those, and the charts that are made only if they are asked for. */
export type AnyFigureName = AnalysisFigureName | 'return-level' | 'answer';

const USUAL = ['data', 'density', 'tails', 'qq', 'tail-index', 'mean-excess', 'risk'] as const;

/** One chart of an analysis as plain data, which a worker can post. */
export interface AnalysisFigure<Name extends AnyFigureName = AnalysisFigureName> {
  /** Which chart it is. */
  readonly name: Name;
  /** Its heading. */
  readonly title: string;
  /** How to read it. */
  readonly caption: string;
  /** For `drawFigure`. It holds the title and the caption too. */
  readonly figure: Figure;
}

/** Options of {@link analysisFigures}. */
export interface AnalysisFiguresOptions<
  Name extends AnyFigureName = AnalysisFigureName,
> extends FigureOptions {
  /** The charts to make, in this order; by default, each {@link AnalysisFigureName} that the data have. */
  readonly only?: readonly Name[];
}

/**
 * The charts of an analysis, ready for `drawFigure`. Each holds at most a few thousand numbers,
 * whatever the size of the data. A chart of tails has one panel for each, the lower first.
 * Counted, censored, truncated or binned values have the `tails` and `risk` charts of their losses.
 * A summary has all but the `data` chart. All data have the `answer` chart, if it is asked for.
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
export function analysisFigures<Name extends AnyFigureName = AnalysisFigureName>(
  data: ArrayLike<number> | Sample | Observations,
  analysis: AnyAnalysis,
  options: AnalysisFiguresOptions<Name> = {},
): AnalysisFigure<Name | AnalysisFigureName>[] {
  const all = Object.keys(BUILDERS);
  const names = [options.only ?? USUAL].flat() as (Name | AnalysisFigureName)[];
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
  if (given.spans) {
    const subject = subjectOf(given, analysis, options);
    return named(options.only ? names : names.filter((name) => name !== 'data'), (name) => {
      if (name !== 'data') return BUILDERS[name](subject, options);
      const message =
        'The data chart needs the values in their order, and a summary does not keep it.';
      throw new ParetianError('invalid-data', message);
    });
  }
  const builders = observedFigures(given, analysis, options);
  return named(options.only ? names : (['tails', 'risk'] as const), (name) => {
    if (name === 'return-level') return returnLevelFigure(analysis, options.label);
    if (name === 'tails' || name === 'risk' || name === 'answer') return builders[name]();
    const message = `The ${name} chart needs plain values. These data have the tails and risk charts.`;
    throw new ParetianError('invalid-data', message);
  });
}

function named<Name extends AnyFigureName>(
  names: readonly Name[],
  build: (name: AnyFigureName) => Content,
) {
  return names.map((name) => {
    const figure = build(name);
    return { name, title: figure.title, caption: figure.caption, figure };
  });
}
