import { analysisOptions, analyze, type AnalysisOptions } from '@paretian/analysis';
import { resolveOptions, type EstimatorSpec } from '@paretian/core';
import { formatAnalysis } from '@paretian/report';
import type { Command } from 'commander';
import type { Context } from '../context.js';
import { refuseExtremesFlags } from '../extremes/flags.js';
import { addFlags, refuseFlag } from '../flags.js';
import { addHtmlFlag } from '../html-flag.js';
import { addInputFlags, impliedTail } from '../input.js';
import { addOutputFlags } from '../output.js';
import { withProgressBar } from '../progress.js';
import { loadRegistry, lookUp } from '../registry.js';
import { withFlags } from '../advice.js';

const EXAMPLES = `
Examples:
  paretian analyze claims.csv --details
  paretian analyze prices.csv --column close --transform log-returns
  paretian analyze claims.csv --html report.html
  paretian analyze returns.csv --tail lower --probability 0.975 --json`;

const EVERY_MODEL =
  'paretian analyze shows every model, so leave out --model. To run only one, use: ' +
  'paretian estimate value-at-risk FILE --model gpd.';

export async function configure(command: Command, { io, plugins, words }: Context): Promise<void> {
  const registry = await loadRegistry(plugins);
  const given = addFlags(command, 'Analysis:', { name: 'analyze', options: analysisOptions });
  const read = addInputFlags(command, io);
  refuseExtremesFlags(command);
  refuseFlag(command, '--model <name>', EVERY_MODEL);
  const print = addOutputFlags(command, io);
  const prepareReport = addHtmlFlag(command, io, words);
  command.option('--details', 'Add the tests, the summation check and every warning.');

  command.addHelpText('after', EXAMPLES).action(async (file: string) => {
    if (given.k !== undefined && typeof given.k !== 'number') {
      given.k = lookUp(registry, given.k as string | EstimatorSpec);
    }
    // A wrong call is refused before a long file is read.
    resolveOptions('analyze', analysisOptions, given);
    const options: AnalysisOptions = given;
    const writeReport = prepareReport(file);
    const series = await read(file);
    const tail = options.tail ?? impliedTail(series, io);
    const analysis = await withProgressBar(io.stderr, 'Analysing', (control) =>
      analyze(series.values, { ...options, tail }, control),
    );
    // The file comes first, since a closed pipe ends the command.
    await writeReport?.(series, withFlags(analysis, command));
    const { details } = command.opts<{ details?: true }>();
    print({ ...analysis, source: series.source }, (width, color) =>
      formatAnalysis(withFlags(analysis, command), {
        title: series.title,
        width,
        color,
        details,
        detailsName: '--details',
      }),
    );
  });
}
