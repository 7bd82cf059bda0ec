import {
  ParetianError,
  dependenceOption,
  resolveOptions,
  type Estimator,
  type Extremes,
  type Result,
} from '@paretian/core';
import { createExtremes, createTailSummary } from '@paretian/order-stats';
import type { ReadSeries } from '../input/one-series.js';
import type { Series } from '../series.js';
import { dependsOnDepth } from './depth.js';
import { extremesOptions, USUAL_KEEP } from './flags.js';
import type { Receiver } from './stream.js';

/** A series of which only the ends are known. */
export interface KnownEnds {
  readonly series: Series;
  readonly extremes: Extremes;
  readonly isStreamed: boolean;
  /** The flags that read the same ends again. */
  readonly options: { stream: true; keep: number } | { largestOf: number };
}

const wrongCall = (message: string) => new ParetianError('invalid-option', message);

/** Reads the extremes alone, if the flags ask for that. */
export async function readEnds(
  read: ReadSeries,
  file: string,
  estimator: Estimator,
  given: Record<string, unknown> & { transform?: unknown },
  also?: Receiver,
): Promise<KnownEnds | undefined> {
  const { transform, ...flags } = given;
  const { stream, keep, largestOf } = resolveOptions('estimate', extremesOptions, flags);
  if (keep !== undefined && !stream) throw wrongCall('--keep goes with --stream. Add it.');
  if (!stream && largestOf === undefined) return undefined;
  if (stream && largestOf !== undefined) throw wrongCall('Pass either --stream or --largest-of.');
  checkNeed(estimator, stream ? '--stream' : '--largest-of');

  if (largestOf === undefined) {
    const options = { stream: true, keep: keep ?? USUAL_KEEP } as const;
    const summary = createTailSummary({ size: options.keep });
    const series = await read(file, {
      into: { push: (values) => [summary.push(values), also?.push(values)] },
    });
    const { n, largest, smallest } = summary;
    const extremes = { form: 'extremes', n, largest, smallest } as const;
    return { series: { ...series, values: smallest }, extremes, isStreamed: true, options };
  }
  if (transform !== undefined) {
    throw wrongCall(
      '--transform needs every row, and --largest-of has only the largest. Take the changes in the query.',
    );
  }
  const { tail = 'upper' } = estimator.preset as { tail?: string };
  if (tail !== 'upper') {
    throw wrongCall(
      `--largest-of gives the upper tail, so --tail ${tail} cannot be used. Select the largest of -x or abs(x) in the query, and pass --tail upper.`,
    );
  }
  const series = await read(file, { largestOf });
  const extremes = createExtremes({ n: largestOf, largest: series.values });
  return { series, extremes, isStreamed: false, options: { largestOf } };
}

/** A streamed result is that of the whole data, or is refused. One from a query says if it may differ. */
export function estimateFromEnds(
  { series, extremes, isStreamed }: KnownEnds,
  estimator: Estimator,
  options: { tail?: string; probability?: number },
): Result {
  const estimate = (data: Extremes) => estimator.estimate(data, options);
  const held = extremes.largest.length;
  let result: Result;
  try {
    result = estimate(extremes);
  } catch (cause) {
    if (!(cause instanceof ParetianError && isStreamed) || held === extremes.n) throw cause;
    const remedy = `--stream kept ${held} values at each end; --keep sets how many.`;
    throw new ParetianError(cause.code, `${cause.finding} ${remedy}`, {
      cause,
      advice: cause.advice,
      subject: cause.subject,
    });
  }
  const { rowsSkipped } = series.source;
  if (!isStreamed && rowsSkipped > 0) {
    const message = `Skipped rows (${rowsSkipped}) are taken to be no part of the ${extremes.n} values. SQL counts NaN and infinities, so check that --largest-of leaves them out.`;
    result = { ...result, warnings: [...result.warnings, { code: 'largest-not-finite', message }] };
  }
  if (!dependsOnDepth(result, extremes, estimate)) return result;

  const cause = `${estimator.name} would look beyond the ${held} most extreme of the ${extremes.n} values, so all the data may give another answer.`;
  if (isStreamed) {
    const message = `${cause} Raise --keep, give a smaller count as --k, or leave out --stream.`;
    throw new ParetianError('limit-exceeded', message);
  }
  const message = `${cause} Select more values, or give a smaller count as --k.`;
  return { ...result, warnings: [...result.warnings, { code: 'few-extremes', message }] };
}

export const needOf = ({ name, needs, options, preset }: Estimator) =>
  typeof needs === 'function'
    ? needs(resolveOptions(name, { dependence: dependenceOption, ...options }, preset))
    : needs;

function checkNeed(estimator: Estimator, flag: string): void {
  const { name, needs } = estimator;
  if (needOf(estimator) === 'tail') return;
  const condition = typeof needs === 'function' ? ' with these options' : '';
  throw wrongCall(
    `${name} needs every value${condition}, and ${flag} gives only the extremes. Use a tail estimator, such as hill, gpd or stable-tail-mle, or give it all the data without ${flag}.`,
  );
}
