import { formatAnnualTotal, summarizeResult } from '@paretian/report';
import { annualTotal } from '@paretian/risk-measures';
import type { Command } from 'commander';
import type { Context } from '../context.js';
import { addFileJob } from '../file-job.js';
import { addFlags } from '../flags.js';
import { refuseExtremesFlags } from '../extremes/flags.js';
import { loadRegistry, withGiven } from '../registry.js';

const EXAMPLES = `
Examples:
  paretian aggregate claims.csv --html total.html
  paretian aggregate claims.csv --years 10 --model lognormal
  paretian aggregate claims.csv --retention 250000 --limit 750000
  paretian aggregate claims.csv --truncated-at 5000 --by line --json`;

export async function configure(command: Command, context: Context): Promise<void> {
  const registry = await loadRegistry(context.plugins);
  // Through a registry, --model finds the families and the plugins' models by name.
  const linked = registry.register(annualTotal).get(annualTotal.name);
  const given = addFlags(command, 'The total:', annualTotal);
  const { run } = addFileJob(command, context);
  refuseExtremesFlags(command);

  command.addHelpText('after', EXAMPLES).action(async (file: string) => {
    // A wrong call is refused before a long file is read.
    const estimator = withGiven(registry, linked, given) as typeof annualTotal;
    await run(file, {
      label: 'Summing',
      leavesTailOpen: false,
      compute: ({ data }, _, control) => estimator.estimate(data, {}, control),
      text: formatAnnualTotal,
      summarize(result) {
        const {
          cells: [size, ...figures],
          ...summary
        } = summarizeResult(result);
        const years = { name: 'years', label: 'years', value: result.details.span.years };
        return { ...summary, cells: [size, years, ...figures] };
      },
      async page(result, _, page) {
        const { renderAnnualTotalReport } = await import('@paretian/report/html');
        return renderAnnualTotalReport(result, page);
      },
    });
  });
}
