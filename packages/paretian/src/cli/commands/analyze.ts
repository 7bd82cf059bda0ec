import {
  analysisOptions,
  analyze,
  registry as builtIns,
  type AnalysisRequest,
} from '@paretian/analysis';
import { resolveOptions, type EstimatorSpec } from '@paretian/core';
import { lossModelOf } from '@paretian/risk-measures';
import { formatAnalysis, summarizeResult } from '@paretian/report';
import type { Command } from 'commander';
import type { Context } from '../context.js';
import { refuseExtremesFlags } from '../extremes/flags.js';
import { addFileJob } from '../file-job.js';
import { addFlags, addListFlag, flagFor, refuseFlag } from '../flags.js';
import { checkFilterFlags } from '../forecast-flags.js';
import { withProbabilityList } from '../probabilities.js';
import { loadRegistry, lookUp } from '../registry.js';
import { addSummaryFlags } from '../summary/flags.js';
import { parseEstimator } from '../values.js';

const EXAMPLES = `
Examples:
  paretian analyze claims.csv --details
  paretian analyze prices.csv --column close --transform log-returns
  paretian analyze returns.csv --tail lower --variance auto --horizon 10
  paretian analyze stocks.csv --transform log-returns --by symbol
  paretian analyze rain.csv --return-period 10,100,1000
  paretian analyze huge.csv --stream --save-summary summary.csv
  paretian analyze monday.csv tuesday.csv --summary
  paretian analyze claims.csv --html report.html
  paretian analyze claims.csv --models empirical,gpd,lognormal --extra moment
  paretian analyze returns.csv --tail lower --probability 0.975 --json`;

const EVERY_MODEL =
  'paretian analyze sets models side by side, so list them with --models. For one figure, use: ' +
  'paretian estimate value-at-risk FILE --model gpd.';

const MODELS_HELP =
  'The loss models or families of laws to set side by side, with commas between them. (default: the built-in models)';
const LAWS_HELP = 'The families of laws to rank, with commas between them. (default: all)';
const EXTRA_HELP =
  'Further estimators to run and report: names with commas between them, or one as JSON. It may be repeated.';

export async function configure(command: Command, context: Context): Promise<void> {
  const registry = await loadRegistry(context.plugins);
  const declared = withProbabilityList(analysisOptions);
  const given = addFlags(command, 'Analysis:', { name: 'analyze', options: declared });
  const models = addListFlag(command, 'Analysis:', '--models <names>', MODELS_HELP);
  const extra = addListFlag(command, 'Analysis:', '--extra <names>', EXTRA_HELP);
  const laws = addListFlag(command, 'Analysis:', '--laws <names>', LAWS_HELP);
  const files = addFileJob(command, context);
  const summaries = addSummaryFlags(command, context, files.input);
  refuseExtremesFlags(command, true);
  refuseFlag(command, '--model <name>', EVERY_MODEL);
  command.option(
    '--details',
    'Add every model, the deviation, the fits, the tests and every warning.',
  );

  command.addHelpText('after', EXAMPLES).action(async (file: string) => {
    for (const name of ['k', 'tailIndex']) {
      if (given[name] === undefined || typeof given[name] === 'number') continue;
      given[name] = lookUp(registry, given[name] as string | EstimatorSpec);
    }
    // A wrong call is refused before a long file is read.
    resolveOptions('analyze', Array.isArray(given.probability) ? declared : analysisOptions, given);
    checkFilterFlags(given);
    const withPlugins =
      registry.laws().length > builtIns.laws().length ? registry.laws() : undefined;
    const options: AnalysisRequest = {
      ...given,
      laws: laws()?.map((name) => registry.law(name)) ?? withPlugins,
      models: models()?.map((name) => lossModelOf(name, registry)),
      extra: extra()?.map((text) => lookUp(registry, parseEstimator('--extra', text))),
    };
    // Only the details hold the deviation, so asking for its exponent asks for them.
    const { details = given.r !== undefined } = command.opts<{ details?: true }>();
    await files.run(file, {
      ...summaries.reading(orderedFlagOf(command, options)),
      label: 'Analysing',
      isOrdered:
        options.filter === 'garch' ||
        Boolean(options.variance ?? options.innovations ?? options.horizon),
      leavesTailOpen: options.tail === undefined,
      details,
      compute: ({ data }, tail, control) => analyze(data, { tail, ...options }, control),
      text: (analysis, layout) =>
        formatAnalysis(analysis, { ...layout, details, detailsName: '--details' }),
      summarize: summarizeResult,
      async page(analysis, { data }, page) {
        const { renderHtmlReport } = await import('@paretian/report/html');
        return renderHtmlReport(data, analysis, { ...page, registry });
      },
    });
  });
}

/** The flag of an option that was given, and that needs the order of the rows. */
function orderedFlagOf(command: Command, options: AnalysisRequest): string | undefined {
  const [option] = [
    ...(options.filter === 'garch' ? ['filter'] : []),
    ...(options.dependence === 'blocks' ? ['dependence'] : []),
    ...['variance', 'innovations', 'horizon', 'block', 'gap'].filter((name) => name in options),
  ] as (string | undefined)[];
  return option && flagFor(command, option);
}
