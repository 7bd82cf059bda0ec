import { existsSync } from 'node:fs';
import { dependenceOption, ParetianError, type Estimator, type Result } from '@paretian/core';
import { formatResult, summarizeResult } from '@paretian/report';
import type { Command } from 'commander';
import type { Context } from '../context.js';
import type { Job } from '../job.js';
import { addEstimatorFlags, estimatorNameIn } from '../estimator-flags.js';
import { estimateFromEnds, needOf, readEnds, type KnownEnds } from '../extremes/estimate.js';
import { extremesOptions } from '../extremes/flags.js';
import { addFileJob } from '../file-job.js';
import { addFlags } from '../flags.js';
import { withContributions } from '../portfolio.js';
import { addForecastFlags } from '../forecast-flags.js';
import { atEachProbability, splitProbabilities } from '../probabilities.js';
import { loadRegistry, lookUp, withGiven } from '../registry.js';
import { printNote } from '../output.js';
import { addRollingFlags } from '../rolling.js';
import { addSeriesFlags } from '../several-series.js';
import { addSummaryFlags } from '../summary/flags.js';

const EXAMPLES = `
Examples:
  paretian estimate hill claims.csv --k 200
  paretian estimate hill claims.csv --k reiss-thomas
  paretian estimate stable-mle prices.csv --transform log-returns --json
  paretian estimate value-at-risk losses.csv --filter garch --horizon 10
  paretian estimate hill requests.csv --by service --csv
  paretian estimate hill claims.csv --window 1000 --step 50
  paretian estimate tail-dependence returns.csv --columns A,B --tail lower
  paretian estimate hill huge.csv --stream
  paretian estimate stable-mle summary.csv --summary
  paretian estimate hill largest.csv --largest-of 5000000
  paretian estimate mine claims.csv --plugin ./mine.mjs

Run "paretian list" for the names, and "paretian estimate NAME --help" for the
flags of one estimator.`;

export async function configure(command: Command, context: Context): Promise<void> {
  const registry = await loadRegistry(context.plugins);
  const name = estimatorNameIn(context.words);
  if (name !== undefined && !registry.has(name) && existsSync(name)) {
    throw new ParetianError(
      'invalid-option',
      `Name the estimator first, before any flag, as in: paretian estimate hill ${name}. Run "paretian list" for the names.`,
    );
  }
  const named = name === undefined ? undefined : lookUp(registry, name);
  const given = named ? addEstimatorFlags(command, named) : {};
  const order = addFlags(command, 'Dependent data:', {
    name: 'data',
    options: named && 'dependence' in named.options ? {} : { dependence: dependenceOption },
  });
  const forecast = addForecastFlags(command);
  command.argument('<name>', 'The estimator.');
  const files = addFileJob(command, context);
  const { input } = files;
  const withSeveral = addSeriesFlags(command, named, input);
  const run = addRollingFlags(command, context.io, files);
  const large = addFlags(command, 'Large data:', { name: 'data', options: extremesOptions });
  const summaries = addSummaryFlags(command, context, input, large);

  if (named) {
    const example = `paretian estimate ${named.name} data.csv --column loss --json`;
    command.usage(`${named.name} <file> [options]`).description(named.summary);
    command.addHelpText('after', `\nExample:\n  ${example}`);
  } else {
    command.addHelpText('after', EXAMPLES);
  }
  command.action(async (name: string, file: string) => {
    // A wrong call is refused before a long file is read.
    const chosen = lookUp(registry, name);
    const { first, further } = splitProbabilities(given, chosen.options);
    const estimator = forecast.applyTo(withGiven(registry, chosen, { ...first, ...order }));
    for (const probability of further) estimator.with({ probability });
    const { transform } = command.opts<{ transform?: string }>();
    const need = needOf(estimator);
    const isOrdered =
      forecast.isOrdered() ||
      estimator.preset.dependence === 'blocks' ||
      need === 'sequence' ||
      need === 'records';
    const ordered =
      need === chosen.needs && need !== 'tail' && need !== 'sample'
        ? name
        : `${name}, with these options,`;
    const isExactOrRefused = (large.keep ?? large.largestOf) !== undefined;
    const summarized = summaries.reading(isOrdered && !isExactOrRefused ? ordered : undefined);
    const usesEnds = Object.values(large).some(Boolean) || summarized !== undefined;
    // The extremes alone give the answer of the whole data, so they are tried first.
    const triesEnds = isExactOrRefused || (large.stream && need === 'tail' && !input.isGrouped());
    if (input.isGrouped() && isExactOrRefused) {
      const message =
        'Groups need every value or a summary, so leave out --keep and --largest-of. To keep the extremes of one group, choose it with --where.';
      throw new ParetianError('invalid-option', message);
    }
    let ends: KnownEnds | undefined;
    let fellShort = false as boolean;
    const job: Job<Result> = {
      label: 'Estimating',
      isOrdered: forecast.isOrdered(),
      leavesTailOpen: leavesLossesOpen(estimator),
      read: withSeveral(async (_, manner) => {
        const also = summaries.companion(file, !isExactOrRefused);
        ends = await readEnds(input.read, file, estimator, { ...large, transform }, also);
        if (!ends) return input.read(file, manner);
        const { series } = ends;
        await summaries.settle(series.source);
        const options = { ...series.source.options, ...ends.options };
        return { ...series, source: { ...series.source, options } };
      }, usesEnds),
      compute: ({ data, columns }, tail) =>
        withContributions(
          data,
          atEachProbability(further, (at) => {
            const options = { ...at, ...(tail && { tail }) };
            if (!ends) return estimator.estimate(columns ?? data, options);
            fellShort = ends.extremes.largest.length < ends.extremes.n;
            const result = estimateFromEnds(ends, estimator, options);
            fellShort = false;
            return result;
          }),
        ),
      text: (result, layout) =>
        formatResult(result, { ...layout, estimator, extremes: ends?.extremes }),
      summarize: summarizeResult,
      ...(estimator.kind === 'portfolio' && {
        async page(result, _, options) {
          const { renderTailDependenceReport } = await import('@paretian/report/html');
          return renderTailDependenceReport(result, options);
        },
      }),
    };
    if (summarized && !triesEnds) {
      return run(file, { name, usesEnds }, { ...job, ...summarized });
    }
    try {
      await run(file, { name, usesEnds }, job);
    } catch (error) {
      if (!(error instanceof ParetianError && fellShort) || isExactOrRefused) throw error;
      printNote(context.io, 'Note: The kept extremes give no exact answer, so a summary is used.');
      ends = undefined;
      await run(file, { name, usesEnds }, { ...job, ...summarized });
    }
  });
}

/** Whether it is about losses, as a risk measure is, and has not been told on which side they are. */
function leavesLossesOpen({ kind, accepts, options, preset }: Estimator): boolean {
  const comparesSeries = Array.isArray(accepts) && accepts.includes('columns');
  if (!(kind === 'risk-measure' || comparesSeries) || !('tail' in options) || 'tail' in preset)
    return false;
  return options.tail.type === 'choice' && options.tail.choices.includes('lower');
}
