import type { Estimator, EstimatorSpec, Extremes, Result, TailCut } from '@paretian/core';
import type { MaximaDetails, OverHorizon } from '@paretian/risk-measures';
import { describeFilter, describeHorizon, ROOT_RULE } from '../forecast-words.js';
import { severalSeriesBlocks } from '../dependence/text.js';
import { isTailDependence } from '../dependence/words.js';
import { formatNumber } from '../numbers.js';
import { namedEstimates, resultsOf, resultWarningsOf } from '../result-rows.js';
import { paintHeadings } from './color.js';
import { contributionBlocks } from './contributions.js';
import {
  bulletList,
  INDENT,
  joinBlocks,
  printable,
  widthOf,
  wrap,
  type TextOptions,
} from './layout.js';
import { estimateTable } from './table.js';

/** Enough to compare two log-likelihoods. */
const LIKELIHOOD_DIGITS = 8;

/** How one result is laid out as text. */
export interface ResultTextOptions extends TextOptions {
  /** The estimator that gave the result. With it, the text says what each quantity means. */
  readonly estimator?: Pick<Estimator, 'summary' | 'quantities'>;
  /** The data, if they were only the extremes of a sample. The text then says so. */
  readonly extremes?: Extremes;
}

/**
 * The result of any estimator, a plugin's too, as text: the estimates rounded to what their error
 * supports, the extremes and the options that were used, and the warnings.
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { formatResult } from '@paretian/report';
 * import { hill } from '@paretian/tail-index';
 *
 * const losses = pareto({ alpha: 3 }).sample(2000, { seed: 1 });
 * const text = formatResult(hill.estimate(losses), { estimator: hill, title: 'Fire claims' });
 * ```
 */
export function formatResult(result: Result, options: ResultTextOptions = {}): string {
  const { estimator, title } = options;
  const width = widthOf(options);
  const rows = namedEstimates(result).flatMap(([label, estimate]) =>
    estimate ? [{ label, estimate }] : [],
  );
  const meanings = rows
    .map(({ label }) => [label, estimator?.quantities[label]?.help] as const)
    .filter(([, help]) => help !== estimator?.summary);
  const all = resultsOf(result);
  const probability = all.map(({ options }) => options.probability);
  const size = result.n === undefined ? undefined : `${formatNumber(result.n)} values`;
  const warnings = new Set(resultWarningsOf(result).map(({ message }) => message));
  const heading = estimator ? `${result.estimator}: ${estimator.summary}` : result.estimator;
  return joinBlocks([
    paintHeadings(wrap(heading, width), 'heading', options),
    estimateTable(rows),
    labelledLines(meanings, width, INDENT),
    ...severalSeriesBlocks(result, width),
    ...contributionBlocks(result, width).map((lines) => paintHeadings(lines, 'heading', options)),
    labelledLines(
      [
        ['Data', [title, size].filter(Boolean).join(', ')],
        ['Known', options.extremes && describeKnown(options.extremes)],
        ['Losses', 'risk' in result.estimates ? describeLosses(result.options.tail) : undefined],
        ['Filter', describeFilter(result)],
        ['Horizon', describeSums(all)],
        [
          'Extremes',
          describeExtremes(isTailDependence(result) ? { ...result, threshold: undefined } : result),
        ],
        ['Span', describeBlocks(result)],
        ['Gamma', describeGammas(result)],
        ['Options', describeOptions({ ...result.options, ...(all.length > 1 && { probability }) })],
        [
          'Forecast',
          describeDetails((result.details as { forecast?: unknown } | undefined)?.forecast),
        ],
        [all.length > 1 ? 'Details (first)' : 'Details', describeDetails(result.details)],
      ],
      width,
    ),
    paintHeadings(bulletList('Warnings', [...warnings], width), 'caution', options),
  ]);
}

/** Texts in line behind their labels. A label with no text is left out. */
export function labelledLines(
  entries: readonly (readonly [label: string, text: string | undefined])[],
  width: number,
  indent = '',
): string[] {
  const filled = entries.flatMap(([label, text]) => (text ? [[printable(label), text]] : []));
  const margin = indent.length + Math.max(...filled.map(([label]) => label.length)) + 2;
  return filled.flatMap(([label, text]) =>
    wrap(text, width, (indent + label).padEnd(margin), ' '.repeat(margin)),
  );
}

export function describeLosses(tail: unknown): string | undefined {
  if (tail === 'lower') return 'in the lower tail; a loss counts as positive';
  return tail === 'upper' ? 'in the upper tail' : undefined;
}

function describeSums(results: readonly (Result & OverHorizon)[]): string | undefined {
  const [{ horizon }] = results;
  if (!horizon) return undefined;
  const errors = results.flatMap((each) => {
    const { monteCarloError: error, paths } = { ...each.horizon };
    if (error === undefined || paths === undefined) return [];
    return `${formatNumber(Number(error.toPrecision(2)), 2)} from ${formatNumber(paths)} paths`;
  });
  const ofPaths =
    errors.length > 0
      ? ` The Monte Carlo error is ${errors.join(', and ')} (seed ${horizon.seed}).`
      : '';
  return `${describeHorizon(horizon)}${ofPaths} ${ROOT_RULE}`;
}

function describeKnown({ n, largest, smallest }: Extremes): string | undefined {
  if (Math.max(largest.length, smallest.length) === n) return undefined;
  const ends = Object.entries({ largest, smallest }).flatMap(([name, { length }]) =>
    length > 0 ? [`the ${formatNumber(length)} ${name}`] : [],
  );
  return `only the count and the extremes: ${ends.join(' and ')}`;
}

function describeExtremes({ k, threshold, tails, details, options }: Result): string | undefined {
  const cut = ({ k, threshold }: TailCut) =>
    `k = ${formatNumber(k)} beyond the threshold ${formatNumber(threshold)}`;
  const { kRule } = { ...(details as { kRule?: EstimatorSpec }) };
  const rule = kRule ? `, chosen by ${kRule.name}` : '';
  if (tails) return `upper tail ${cut(tails.upper)}, lower tail ${cut(tails.lower)}${rule}`;
  if (k === undefined) return undefined;
  if (threshold === undefined) return `k = ${formatNumber(k)}${rule}`;
  const isMoved = options.tail === 'lower' || Boolean(options.center);
  return `${cut({ k, threshold })}${isMoved ? ' (a distance from the center)' : ''}${rule}`;
}

/** The time and the blocks behind a fit to maxima. */
function describeBlocks({ details }: Result): string | undefined {
  const { span, blocks } = { ...(details as MaximaDetails | undefined) };
  if (typeof span?.years !== 'number' || typeof blocks?.used !== 'number') return undefined;
  const [years, perYear] = [span.years, blocks.perYear].map((x) => formatNumber(+x.toPrecision(4)));
  return `${years} years; the maxima of ${formatNumber(blocks.used)} blocks, at ${perYear} a year`;
}

/** The extreme value index of each tail that a risk model has fitted. */
function describeGammas({ details }: Result): string {
  const { gamma } = { ...(details as { gamma?: Partial<Record<string, unknown>> }) };
  return ['lower', 'upper']
    .flatMap((side) => {
      const value = gamma?.[side];
      return typeof value === 'number' ? [`${formatNumber(value, 3)} in the ${side} tail`] : [];
    })
    .join(', ');
}

/** Options are inputs, so they are shown in full. */
export function describeOptions(options: object): string {
  return Object.entries(options)
    .map(([name, value]: [string, unknown]) => `${name} = ${describeOption(value)}`)
    .join(', ');
}

function describeOption(value: unknown): string {
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return value.join(',');
  const { name, options = {} } = value as EstimatorSpec;
  return Object.keys(options).length > 0 ? `${name} (${describeOptions(options)})` : name;
}

/** Only single values: curves and matrices are for the JSON. */
function describeDetails(details: unknown): string {
  return Object.entries({ ...(details as Record<string, unknown>) })
    .flatMap(([name, value]) => {
      const digits = /likelihood/i.test(name) ? LIKELIHOOD_DIGITS : undefined;
      if (typeof value === 'number') return [`${name} = ${formatNumber(value, digits)}`];
      const isWord = typeof value === 'string' || typeof value === 'boolean';
      return isWord ? [`${name} = ${String(value)}`] : [];
    })
    .join(', ');
}
