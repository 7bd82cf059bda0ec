import {
  defineEstimator,
  sharedOptions,
  type DefinedEstimator,
  type Estimate,
  type Observations,
  type OptionDeclarations,
  type QuantityDeclaration,
  type ResolvedOptions,
} from '@paretian/core';
import { spanOf } from '@paretian/time-series';
import { estimatorDefinitionOf, type RiskMeasureDefinition } from '../estimators/define.js';
import { needOf, type RiskModelDeclarations } from '../estimators/model-options.js';
import type { RiskDetails } from '../estimators/task.js';
import { lossCount } from './loss-count.js';
import { logRateVariance, timesRate } from './rate.js';

const perYearOptions = {
  perYear: {
    type: 'boolean',
    help: 'Add the figures of a year, from the rate at which the losses come.',
    default: false,
  },
  years: sharedOptions.years,
} as const;

/** The declarations of the options `perYear` and `years`. */
export type PerYearDeclarations = typeof perYearOptions;

/** A figure of a year: the mean of a measure of each loss under the model, or a total of the data. */
type YearlyFigure<Options> = Pick<QuantityDeclaration, 'help' | 'unit'> &
  (
    | { readonly expected: RiskMeasureDefinition<Options>['measure'] }
    | { readonly observed: (loss: number, options: ResolvedOptions<Options>) => number }
  );

/** A risk measure of one loss, which under `perYear` has these further figures. */
export function definePerYear<const Options extends OptionDeclarations, Name extends string>(
  definition: RiskMeasureDefinition<Options>,
  figures: Record<Name, YearlyFigure<NoInfer<Options>>>,
): DefinedEstimator<
  Options & RiskModelDeclarations & PerYearDeclarations,
  { risk: QuantityDeclaration } & Record<Name, QuantityDeclaration & { optional: true }>,
  RiskDetails
> {
  const base = estimatorDefinitionOf(definition);
  const entries = Object.entries<YearlyFigure<Options>>(figures);
  const declared = entries.map(
    ([name, { help, unit }]) =>
      [name, { help, unit, range: [0, Infinity], optional: true, onlyWith: 'perYear' }] as const,
  );
  const estimator: unknown = defineEstimator({
    ...base,
    needs: (options) => (options.perYear ? 'sample' : needOf(options as never, false)),
    options: { ...base.options, ...perYearOptions },
    quantities: { ...base.quantities, ...Object.fromEntries(declared) },
    estimate(input, options, control) {
      if (!options.perYear) {
        const found = base.estimate(input, options, control);
        const unused = options.years === undefined ? [] : [UNUSED_YEARS];
        const warnings = [...(found.warnings ?? []), ...unused];
        return { ...found, options: { ...found.options, perYear: undefined }, warnings };
      }
      const data = input.observations;
      const { years, warnings } = spanOf(data.times, { years: options.years });
      const found = base.estimate(input, options, control);
      const ratePerYear = lossCount(data) / years;
      const logVariance = logRateVariance(data, years);
      const sign = options.tail === 'lower' ? -1 : 1;
      function estimateOf(figure: YearlyFigure<Options>): Estimate | number {
        if ('observed' in figure) {
          const own = options as unknown as ResolvedOptions<Options>;
          return totalOf(data, (value) => figure.observed(sign * value, own)) / years;
        }
        const { expected: measure } = figure;
        // A model without k keeps its answer by input, so another measure needs an input of its own.
        const ofOne =
          measure === definition.measure
            ? found
            : estimatorDefinitionOf({ ...definition, measure }).estimate(
                Object.create(input) as typeof input,
                options,
                control,
              );
        return timesRate(ofOne.estimates.risk as Estimate, ratePerYear, logVariance);
      }
      const yearly = entries.map(([name, figure]) => [name, estimateOf(figure)] as const);
      return {
        ...found,
        estimates: { ...found.estimates, ...Object.fromEntries(yearly) },
        warnings: [...(found.warnings ?? []), ...warnings],
        details: { years, ratePerYear, ...(found.details as RiskDetails) },
      };
    },
  });
  return estimator as ReturnType<typeof definePerYear<Options, Name>>;
}

const UNUSED_YEARS = {
  code: 'unused-option',
  message: 'The years have no effect: the figure is that of one loss.',
  advice: [{ option: 'perYear', value: true, text: 'For the figures of a year, add perYear.' }],
};

const totalOf = ({ values, counts }: Observations, of: (value: number) => number) =>
  values.reduce((sum, value, row) => sum + (counts?.[row] ?? 1) * of(value), 0);
