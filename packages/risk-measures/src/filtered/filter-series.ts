import {
  createSample,
  isMerelySorted,
  ParetianError,
  plainSampleOf,
  type Control,
  type AnyData,
  type Estimate,
  type GivenOptions,
  type Sample,
} from '@paretian/core';
import { garch, garchFilter, type filterOptions, type FittedFilter } from '@paretian/time-series';
import { blockInterval, oncePerPart } from './block-error.js';
import { fitWithMean, refitted } from './fit-with-mean.js';

/** A series with its changing volatility taken out. */
export interface FilteredSeries {
  /** The fitted filter. */
  readonly fit: FittedFilter;
  /** Its standardised residuals. */
  readonly residuals: Sample;
  /**
   * A figure of the residuals as one of the next step, with the forecast's error in its interval.
   * It is scaled by the volatility, and moves with the mean in the given direction: 1 for a loss
   * of the upper tail, -1 for one of the lower, and 0 for a measure of spread.
   */
  readonly nextStep: (estimate: Estimate, direction: 1 | 0 | -1) => Estimate;
}

/**
 * Fits the volatility filter that the options ask for, or gives `undefined` if they ask for none.
 * Where neighbouring values are strongly correlated, the mean is autoregressive. For one estimator,
 * {@link withFilter} is shorter.
 *
 * @example
 * ```ts
 * import { normal } from '@paretian/laws';
 * import { filterSeries, valueAtRisk } from '@paretian/risk-measures';
 *
 * const noise = normal().sample(1000, { seed: 1 });
 * const returns = noise.map((z, t) => z * Math.exp(Math.sin(t / 10))); // calm and wild spells
 * const filtered = filterSeries(returns, { filter: 'garch' });
 * filtered?.nextStep(valueAtRisk.estimate(filtered.residuals).estimates.risk, 1);
 * ```
 */
export function filterSeries(
  data: ArrayLike<number> | Sample,
  options: GivenOptions<typeof filterOptions> & {
    /** The confidence of the intervals; 0.95 by default. */
    confidence?: number;
  },
  control: Control = {},
): FilteredSeries | undefined {
  const sample = createSample(data);
  const fit = fitWithMean(sample, options, 'step', control);
  return fit && filteredBy(fit, sample, control);
}

export function filteredBy(fit: FittedFilter, sample: Sample, control: Control): FilteredSeries {
  const { mean, volatility } = fit.details.forecast;
  let margins: ReturnType<typeof marginsOf> | undefined;
  function nextStep({ value, standardError, interval }: Estimate, direction: number): Estimate {
    const moved = direction * mean + volatility * value;
    function marginTo(end: number): number {
      margins ??= marginsOf(fit, sample, control);
      const ofFigure = volatility * (end - value);
      return Math.hypot(ofFigure, margins.volatility * value, direction * margins.mean);
    }
    return {
      value: moved,
      ...(standardError !== undefined && { standardError: volatility * standardError }),
      ...(interval && {
        interval: {
          ...interval,
          lower: moved - marginTo(interval.lower),
          upper: moved + marginTo(interval.upper),
        },
      }),
    };
  }
  return { fit, residuals: createSample(fit.details.residuals), nextStep };
}

/** The margins of error of the forecast, from refits without each block of the series. */
function marginsOf(fit: FittedFilter, sample: Sample, control: Control) {
  const sizeOf = (residuals: number[]) => residuals.reduce((sum, z) => sum + Math.abs(z), 0);
  const size = sizeOf(fit.details.residuals);
  const forecastOf = oncePerPart((part) => {
    const { forecast, residuals } = garchFilter(sample, refitted(fit, part, control));
    // An error that all the volatilities share cancels in the residuals.
    return { mean: forecast.mean, volatility: (forecast.volatility * sizeOf(residuals)) / size };
  });
  function marginOf(name: 'mean' | 'volatility', parameter: 'mu' | 'omega'): number {
    const value = fit.details.forecast[name];
    // The mean has a sign, and no center from which it errs by factors.
    const quantity = { ...garch.quantities[parameter], shift: 'none' } as const;
    const again = (part: Sample) => forecastOf(part)[name];
    const interval = blockInterval(value, sample, again, quantity, fit.options.confidence);
    return (interval?.upper ?? value) - value;
  }
  return { mean: marginOf('mean', 'mu'), volatility: marginOf('volatility', 'omega') };
}

/** The data as one series in the order of time, which a filter and a horizon need. */
export function sequenceOf(owner: string, data: AnyData): Sample {
  if ('form' in data && data.form === 'columns') {
    const option = owner === 'A filter' ? 'filter' : 'horizon';
    throw new ParetianError(
      'invalid-option',
      `${owner} needs one series, and cannot allow for several columns.`,
      { advice: [{ option, text: `Leave out ${option}, or give one series.` }] },
    );
  }
  const sample = plainSampleOf(owner, data as Sample);
  if (sample.n < 2 || !isMerelySorted(sample.values)) return sample;
  const message = `${owner} needs the values in the order of time, but these are sorted by size.`;
  throw new ParetianError('invalid-data', message);
}
