import {
  plainSampleOf,
  isMerelySorted,
  ParetianError,
  type Control,
  type Observations,
  type Sample,
} from '@paretian/core';
import { isPortfolio } from '@paretian/portfolio';
import { contributionsToAnalysis } from './contributions.js';
import { readingOfCounts } from './count-tail.js';
import { withFits } from './best-fit.js';
import { dataWarnings } from './data-warnings.js';
import { dependenceWarnings } from './dependence.js';
import { conditionalRiskOf, filterOf, recordOfFilter } from './filter.js';
import { riskAtProbability } from './further-probabilities.js';
import { modelsOf, recordOf, settingsOf, type Settings } from './given.js';
import { withHorizonRisk } from './horizon.js';
import { countWhere, isObserved, rankReader, writtenOut } from './observed/rows.js';
import { readObservedTail } from './observed/tail.js';
import { observationWarnings } from './observed/warnings.js';
import { analysisOptions, type AnalysisRequest } from './options.js';
import { estimateParts } from './parts.js';
import { estimateReturnLevels } from './return-levels.js';
import { sidesOf } from './sides.js';
import { readTail } from './tail-reading/read-tail.js';
import type { Analysis, AnyAnalysis } from './types.js';
import { verdictOf } from './verdict/verdict.js';

const LEAST_SIZE = 20;

/**
 * The main job: fits and tests a stable law, estimates the index of each tail, measures the risk,
 * and gives a verdict. A part with no answer is listed under `omitted`, and the other parts stand.
 *
 * Your own estimators and models go in by the options `tailIndex`, `models` and `extra`, as objects
 * or by their names in the {@link registry}.
 *
 * @param data Values, or observations. A part that cannot allow for their counts, censoring, bins or
 * truncation is omitted, and their order is not read. Warnings name the dates of dated values.
 * A portfolio has its losses in the lower tail by default, and its risk is split among its holdings.
 * @param control A `signal` to stop it, and `onProgress`, which counts the parts that are done.
 * @throws `invalid-data` for fewer than 20 values, constant data, or anything but finite numbers.
 * @example
 * ```ts
 * import { analyze } from '@paretian/analysis';
 * import { stable } from '@paretian/stable-dist';
 *
 * const returns = stable({ alpha: 1.5, scale: 0.01 }).sample(3000, { seed: 1 });
 * const { verdict, recommended } = analyze(returns, { tail: 'lower' });
 * verdict.stable; // 'consistent'
 * recommended.valueAtRisk?.model; // 'empirical'
 * ```
 */
export function analyze(
  data: ArrayLike<number> | Sample | Observations,
  options: AnalysisRequest & Required<Pick<AnalysisRequest, 'models'>>,
  control?: Control,
): AnyAnalysis & Required<Pick<Analysis, 'recommended'>>;
/** Without `models`, the figures stand under the names of the five built-in ones. */
export function analyze(
  data: ArrayLike<number> | Sample | Observations,
  options?: AnalysisRequest,
  control?: Control,
): Analysis & Required<Pick<Analysis, 'recommended'>>;
export function analyze(
  data: ArrayLike<number> | Sample | Observations,
  options?: AnalysisRequest,
  control: Control = {},
): AnyAnalysis {
  const resolved = settingsOf(
    isPortfolio(data) ? { ...options, tail: options?.tail ?? 'lower' } : options,
  );
  const { k } = resolved;
  const step = { signal: control.signal };
  const given = analysable(data, resolved);
  const isPlain = given.form === 'sample' && !isObserved(data);
  const filtered = isPlain ? filterOf(given, resolved, step) : undefined;
  const sample = filtered?.residuals ?? given;
  const { tails: sides, center } = sidesOf(sample, resolved.center);

  if (typeof k === 'number' && k >= sample.n) {
    throw new ParetianError(
      'invalid-option',
      `k must be less than the ${sample.n} values, not ${k}.`,
      { subject: { option: 'k', text: 'k' } },
    );
  }
  if (resolved.threshold !== undefined) checkThreshold(sample, resolved.tail, resolved.threshold);
  const { omitted: noLevels, ...yearly } = estimateReturnLevels(data, resolved, step);
  const isSorted = !isPlain || isMerelySorted(given.values);
  const heading = { schemaVersion: 1, n: sample.n, options: recordOf(resolved, center) } as const;
  const settings = { ...resolved, center, isSorted };
  const { choices, ...parts } = estimateParts(sample, sides, settings, control);
  const readings = sides.map((side) => {
    const tail = sample.tail({ tail: side, center });
    const reading =
      sample.form === 'sample' ? readTail(tail) : readObservedTail(sample, side, center);
    return readingOfCounts(reading, parts.tails[side], tail);
  });
  const evidence = {
    ...(filtered && { garch: recordOfFilter(filtered) }),
    sides: [...sides],
    models: modelsOf(resolved).map(({ name, label, summary }) => ({ name, label, summary })),
    ...parts,
    ...(filtered && {
      conditionalRisk: conditionalRiskOf(filtered, parts.risk, resolved.tail),
    }),
    warnings: [
      ...(sides.includes(resolved.tail) ? [] : [boundedSide(resolved.tail, center)]),
      ...dataWarnings(
        sample,
        readings,
        isObserved(data)
          ? data
          : { values: sample.values, times: 'times' in data ? data.times : undefined },
      ),
      ...(isPlain
        ? dependenceWarnings(given, { ...heading, ...parts, sides: [...sides] })
        : observationWarnings(data as Observations)),
    ],
  };
  const trial = { sample, models: modelsOf(resolved), choices, control: step };
  const { verdict, recommended, omitted } = verdictOf({ ...heading, ...evidence }, readings, trial);
  const groundwork = { sample, settings, evidence: { ...heading, ...evidence }, filtered };
  const furtherProbabilities = resolved.furtherProbabilities?.map((probability) =>
    riskAtProbability(probability, { ...groundwork, findings: verdict }, step),
  );
  const all = [...noLevels, ...parts.omitted, ...omitted];
  const analysis = {
    ...heading,
    verdict,
    recommended,
    ...(furtherProbabilities && { furtherProbabilities }),
    ...yearly,
    ...evidence,
    omitted: all,
  };
  const series = isObserved(data) ? data : given;
  const whole = withHorizonRisk(analysis, series, resolved, step);
  const split = isPortfolio(data) && {
    contributions: contributionsToAnalysis(data, whole, step),
  };
  return withFits({ ...whole, ...split }, sample, resolved.laws, step);
}

function checkThreshold(
  data: Sample | Observations,
  tail: 'upper' | 'lower',
  threshold: number,
): void {
  const sign = tail === 'upper' ? 1 : -1;
  const { values, n } = data;
  const beyond = countWhere(data, (row) => sign * values[row] > threshold);
  const { min } = analysisOptions.k;
  if (beyond >= min && beyond < n) return;
  throw new ParetianError(
    'invalid-option',
    `The threshold must leave from ${min} to ${n - 1} values ${sign > 0 ? 'above' : 'below'} ` +
      `${sign * threshold}, but it leaves ${beyond}.`,
    { subject: { option: 'threshold', text: 'The threshold' } },
  );
}

function analysable(data: ArrayLike<number> | Sample | Observations, settings: Settings) {
  if (isObserved(data)) checkSettings(data, settings);
  const sample = isObserved(data) ? (writtenOut(data) ?? data) : plainSampleOf('analyze', data);
  const { n } = sample;
  if (n < LEAST_SIZE) {
    const message = `An analysis needs at least ${LEAST_SIZE} values, but was given ${n}.`;
    throw new ParetianError('invalid-data', message);
  }
  const at = rankReader(sample);
  if (at(0) === at(n - 1)) {
    const message = `An analysis needs data that vary, but all ${n} values are ${at(0)}.`;
    throw new ParetianError('invalid-data', message);
  }
  return sample;
}

function checkSettings({ censored, truncatedAt, spans }: Observations, settings: Settings): void {
  const { filter, tail } = settings;
  if (spans) refuseOrderedOptions(settings);
  if (filter !== 'none') {
    const message =
      'A filter needs plain values in their order, with no counts, censoring, bins or truncation.';
    throw new ParetianError('invalid-option', message);
  }
  if (tail === 'lower' && (censored ?? truncatedAt)) {
    const message =
      'Censored or truncated values must be losses, with the large ones in the upper tail.';
    const advice = [{ option: 'tail', value: 'upper', text: "Use tail 'upper'." }];
    throw new ParetianError('invalid-option', message, { advice });
  }
}

function refuseOrderedOptions({ filter, horizon, dependence, block, gap }: Settings): void {
  const isAsked = {
    filter: filter !== 'none',
    horizon,
    dependence: dependence === 'blocks',
    block,
    gap,
  };
  const [option] =
    Object.entries(isAsked).find(([, given]) => given !== undefined && given !== false) ?? [];
  if (option === undefined) return;
  const subject = { option, text: `The option ${option}` };
  const message = `${subject.text} needs the rows in their order, and a summary does not keep them.`;
  throw new ParetianError('invalid-option', message, { subject });
}

function boundedSide(tail: 'upper' | 'lower', center: number) {
  const [beyond, other] = tail === 'upper' ? ['above', 'lower'] : ['below', 'upper'];
  const message =
    `No value lies ${beyond} ${center}, so the risk of the ${tail} tail describes the bounded ` +
    `side of the data. The ${other} tail holds the extremes.`;
  return { code: 'bounded-side', message };
}
