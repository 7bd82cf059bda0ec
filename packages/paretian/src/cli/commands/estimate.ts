import { existsSync } from 'node:fs';
import { dependenceOption, ParetianError, type Estimator } from '@paretian/core';
import { formatResult, summarizeResult } from '@paretian/report';
import type { Command } from 'commander';
import type { Context } from '../context.js';
import { addEstimatorFlags, estimatorNameIn } from '../estimator-flags.js';
import { estimateFromEnds, readEnds, type KnownEnds } from '../extremes/estimate.js';
import { extremesOptions } from '../extremes/flags.js';
import { addFileJob } from '../file-job.js';
import { addFlags } from '../flags.js';
import { withContributions } from '../portfolio.js';
import { addForecastFlags } from '../forecast-flags.js';
import { atEachProbability, splitProbabilities } from '../probabilities.js';
import { loadRegistry, lookUp, withGiven } from '../registry.js';

const EXAMPLES = `
Examples:
  paretian estimate hill claims.csv --k 200
  paretian estimate hill claims.csv --k reiss-thomas
  paretian estimate stable-mle prices.csv --transform log-returns --json
  paretian estimate value-at-risk returns.csv --tail lower --filter garch --horizon 10
  paretian estimate hill requests.csv --by service --csv
  paretian estimate hill huge.csv --stream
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
  const { input, run } = addFileJob(command, context);
  const large = addFlags(command, 'Large data:', { name: 'data', options: extremesOptions });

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
    if (input.isGrouped() && Object.values(large).some(Boolean)) {
      const message =
        'Groups need every value, so leave out --stream, --keep and --largest-of. To stream one group, choose it with --where.';
      throw new ParetianError('invalid-option', message);
    }
    let ends: KnownEnds | undefined;
    await run(file, {
      label: 'Estimating',
      isOrdered: forecast.isOrdered(),
      leavesTailOpen: leavesLossesOpen(estimator),
      async read(_, manner) {
        ends = await readEnds(input.read, file, estimator, { ...large, transform });
        if (!ends) return input.read(file, manner);
        const { series } = ends;
        const options = { ...series.source.options, ...ends.options };
        return { ...series, source: { ...series.source, options } };
      },
      compute: ({ data }, tail) =>
        withContributions(
          data,
          atEachProbability(further, (at) => {
            const options = { ...at, ...(tail && { tail }) };
            return ends
              ? estimateFromEnds(ends, estimator, options)
              : estimator.estimate(data, options);
          }),
        ),
      text: (result, layout) =>
        formatResult(result, { ...layout, estimator, extremes: ends?.extremes }),
      summarize: summarizeResult,
    });
  });
}

/** Whether it is a risk measure that has not been told on which side the losses are. */
function leavesLossesOpen({ kind, options, preset }: Estimator): boolean {
  if (kind !== 'risk-measure' || !('tail' in options) || 'tail' in preset) return false;
  return options.tail.type === 'choice' && options.tail.choices.includes('lower');
}
