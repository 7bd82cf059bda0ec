import { compareFits } from '@paretian/analysis';
import { formatFits, summarizeResult } from '@paretian/report';
import type { Command } from 'commander';
import type { Context } from '../context.js';
import { refuseExtremesFlags } from '../extremes/flags.js';
import { addFileJob } from '../file-job.js';
import { addListFlag } from '../flags.js';
import { loadRegistry } from '../registry.js';
import { addSummaryFlags } from '../summary/flags.js';

const EXAMPLES = `
Examples:
  paretian fit claims.csv --html fits.html
  paretian fit prices.csv --column close --transform log-returns
  paretian fit claims.csv --laws lognormal,weibull,burr --json
  paretian fit summary.csv --summary
  paretian fit claims.csv --plugin ./mine.mjs`;

const LAWS_HELP =
  'The families to fit, with commas between them. (default: all that "paretian list" shows)';

export async function configure(command: Command, context: Context): Promise<void> {
  const registry = await loadRegistry(context.plugins);
  const names = addListFlag(command, 'Fit:', '--laws <names>', LAWS_HELP);
  const files = addFileJob(command, context);
  const summaries = addSummaryFlags(command, context, files.input);
  refuseExtremesFlags(command, true);

  command.addHelpText('after', EXAMPLES).action(async (file: string) => {
    // A wrong call is refused before a long file is read.
    const laws = names()?.map((name) => registry.law(name)) ?? registry.laws();
    await files.run(file, {
      ...summaries.reading(),
      label: 'Fitting',
      leavesTailOpen: false,
      compute: ({ data }, _, control) => compareFits(data, { laws }, control),
      text: formatFits,
      summarize: summarizeResult,
      async page(comparison, { data }, page) {
        const { renderFitsReport } = await import('@paretian/report/html');
        return renderFitsReport(data, comparison, { ...page, registry });
      },
    });
  });
}
