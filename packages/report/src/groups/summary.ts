import type { AnyAnalysis } from '@paretian/analysis';
import type { Estimate, Result, Warning } from '@paretian/core';
import type { FitComparison } from '@paretian/fitting';
import type { Backtest, BacktestComparison, OverHorizon } from '@paretian/risk-measures';
import { answerOf, hasIndex, LEADING_MEASURES, MEASURE_NAMES } from '../answer.js';
import { ofBacktest, ofBacktests } from './backtest.js';
import { pairCells } from '../dependence/words.js';
import { codedWarningsOf } from '../findings.js';
import { rootRuleName, stepsName } from '../forecast-words.js';
import { formatPercent } from '../numbers.js';
import { namedEstimates, resultsOf, resultWarningsOf } from '../result-rows.js';
import { levelName, routesOf } from '../return-levels.js';
import { riskGapsOf, riskRowsOf, type RiskRow } from '../risk-rows.js';
import { capitalized } from '../tables.js';

/** One cell in a group's row. */
export interface SummaryCell {
  /** The heading of its column in CSV. */
  readonly name: string;
  /** The heading for people. A cell without one is only in the CSV. */
  readonly label?: string;
  /** An estimate is shown with its interval, and gets a chart. */
  readonly value?: Estimate | number | string;
}

/** What is compared between groups. It is far smaller than the result that it sums up. */
export interface ResultSummary {
  /** What was computed, such as "Risk at 99%, lower tail". */
  readonly subject: string;
  /** The row, from left to right. */
  readonly cells: readonly SummaryCell[];
  /** What to know before trusting the row. */
  readonly warnings: readonly Pick<Warning, 'code' | 'message'>[];
}

/**
 * A result as its row in a table of groups. With many groups, keep this in place of each result.
 *
 * @example
 * ```ts
 * import { summarizeResult } from '@paretian/report';
 * import { hill } from '@paretian/tail-index';
 *
 * summarizeResult(hill.estimate([1, 2, 4, 8, 16], { k: 3 })).cells[0].value; // 5
 * ```
 */
export function summarizeResult(
  result:
    | AnyAnalysis
    | Backtest
    | BacktestComparison
    | FitComparison
    | Result<object, object>
    | ResultSummary,
): ResultSummary {
  if ('cells' in result) return result;
  if ('levels' in result) return ofBacktests(result);
  if ('leftOut' in result) return ofComparison(result);
  if ('verdict' in result) return ofAnalysis(result);
  return 'kupiec' in result ? ofBacktest(result) : ofEstimate(result);
}

const SHORT_NAMES = { valueAtRisk: 'VaR', expectedShortfall: 'Shortfall' };

const labelAt = (measure: keyof typeof SHORT_NAMES, { horizon, probability }: RiskRow) =>
  `${SHORT_NAMES[measure]} ${formatPercent(probability)}, ${stepsName(horizon)}`;

const counted = (name: string, value?: number) => ({ name, label: name, value });

function ofAnalysis(analysis: AnyAnalysis): ResultSummary {
  const { n, options, verdict, tails, garch, omitted } = analysis;
  const side = options.tail;
  const alpha = hasIndex(analysis, side) ? tails[side]?.estimates.alpha : undefined;
  const rows = riskRowsOf(analysis);
  const risks = LEADING_MEASURES.flatMap((name) => {
    const answer = answerOf(analysis, name);
    return [
      {
        name,
        label: rows.length > 0 ? labelAt(name, rows[0]) : capitalized(MEASURE_NAMES[name]),
        value: answer?.estimate,
      },
      { name: `${name}Model`, value: answer?.model },
    ];
  });
  const further = rows.slice(1).flatMap(({ horizon, probability, ...row }) =>
    LEADING_MEASURES.flatMap((measure) => {
      const { value, interval, squareRootOfTime } = row[measure] ?? {};
      const name = `${measure}At${probability}${horizon > 1 ? `Over${horizon}Steps` : ''}`;
      const label = labelAt(measure, { horizon, probability });
      return [
        { name, label, value: value === undefined ? value : { value, interval } },
        ...(horizon > 1
          ? [
              {
                name: `${name}BySquareRoot`,
                label: rootRuleName(horizon),
                value: squareRootOfTime,
              },
            ]
          : []),
      ];
    }),
  );
  const levels = routesOf(analysis).flatMap((route) =>
    route.levels.map(({ period, ...value }) => {
      const name = `${levelName(period)} (${route.name})`;
      return { name, label: name, value };
    }),
  );
  const refusals = LEADING_MEASURES.flatMap((measure) => {
    const refusal = omitted.find(({ part }) => part === `recommended.${measure}`);
    const message = refusal && `No ${MEASURE_NAMES[measure]}: ${refusal.message}`;
    return message ? [{ code: `no-${MEASURE_NAMES[measure].replaceAll(' ', '-')}`, message }] : [];
  });
  const subject =
    rows.length > 0
      ? `Risk ${garch ? 'from now ' : ''}by horizon and probability`
      : `${garch ? "Next step's risk" : 'Risk'} at ${formatPercent(options.probability)}`;
  const noLevels = omitted
    .filter(({ part }) => part.startsWith('returnLevels'))
    .map(({ part, message }) => ({ code: `no-${part}`, message }));
  return {
    subject: `${subject}, ${side} tail`,
    cells: [
      counted('n', n),
      { name: 'tail', label: 'Tail', value: verdict.tail?.[side] },
      { name: 'alpha', label: 'Tail index', value: alpha },
      ...risks,
      ...further,
      ...(garch?.choice
        ? [{ name: 'variance', label: 'Variance', value: garch.choice.variance }]
        : []),
      ...levels,
    ],
    warnings: [...refusals, ...riskGapsOf(analysis), ...noLevels, ...codedWarningsOf(analysis)],
  };
}

function ofComparison({ n, fits: [best, ...others], warnings }: FitComparison): ResultSummary {
  const close = others.filter(({ withinChance }) => withinChance).map(({ law }) => law);
  return {
    subject: 'The best family by AIC',
    cells: [
      counted('n', n),
      { name: 'law', label: 'Best', value: best.law },
      { name: 'aic', value: best.aic },
      { name: 'pValue', label: 'p (fit)', value: best.goodnessOfFit?.pValue },
      { name: 'asGood', label: 'Within chance', value: close.length },
      { name: 'asGoodLaws', value: close.join(' ') },
    ],
    warnings: [...warnings, ...best.warnings],
  };
}

function ofEstimate(result: Result<object, object>): ResultSummary {
  const { estimator, n, k } = result;
  const isSeveral = resultsOf(result as Result).length > 1;
  const { probability, tail } = result.options as Result['options'];
  const at =
    typeof probability === 'number' && !isSeveral ? ` at ${formatPercent(probability)}` : '';
  const side = tail === 'upper' || tail === 'lower' ? `, ${tail} tail` : '';
  const { filter, horizon } = result as OverHorizon;
  const ofFilter = filter?.forecasts.length === 0 ? ' of the residuals' : ' of the next step';
  const ahead = horizon ? ` of the sum of ${horizon.steps} steps` : filter ? ofFilter : '';
  const figures = namedEstimates(result as Result);
  return {
    subject: estimator + ahead + at + side,
    cells: [
      counted('n', n),
      ...(k === undefined ? [] : [counted('k', k)]),
      ...figures.map(([name, value]) => ({ name, label: name, value })),
      ...pairCells(result),
      ...(filter?.choice ? [{ name: 'variance', label: 'Variance', value: filter.variance }] : []),
    ],
    warnings: resultWarningsOf(result as Result),
  };
}
