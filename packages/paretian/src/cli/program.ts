import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { textWidth, type Context, type Io } from './context.js';

interface Subcommand {
  readonly summary: string;
  /** Loads the module that gives the subcommand its arguments, flags and action. */
  load(): Promise<{ configure: (command: Command, context: Context) => Promise<void> }>;
}

// Nothing in this file imports the library, so that --help and --version answer at once.
const SUBCOMMANDS: Record<string, Subcommand> = {
  analyze: {
    summary: 'Say how heavy the tails are, what fits, and the risk.',
    load: () => import('./commands/analyze.js'),
  },
  fit: {
    summary: 'Find which distribution fits best.',
    load: () => import('./commands/fit.js'),
  },
  estimate: {
    summary: 'Run one estimator.',
    load: () => import('./commands/estimate.js'),
  },
  aggregate: {
    summary: "Find the risk of a year's total of claims.",
    load: () => import('./commands/aggregate.js'),
  },
  backtest: {
    summary: 'Test a value at risk and a shortfall on rolling windows.',
    load: () => import('./commands/backtest.js'),
  },
  sql: {
    summary: 'Print a query that summarises a column in a database.',
    load: () => import('./commands/sql.js'),
  },
  dist: {
    summary: 'Evaluate a law: density, tails, quantiles.',
    load: () => import('./commands/dist.js'),
  },
  sample: {
    summary: 'Draw random values from a law.',
    load: () => import('./commands/sample.js'),
  },
  study: {
    summary: 'Compare estimators by simulation.',
    load: () => import('./commands/study.js'),
  },
  reproduce: {
    summary: "Regenerate the papers' tables and figures.",
    load: () => import('./commands/reproduce.js'),
  },
  list: {
    summary: 'Show the estimators, laws and loss models.',
    load: () => import('./commands/list.js'),
  },
};

const EXAMPLES = `
Examples:
  paretian analyze prices.csv --column close --transform log-returns
  paretian analyze claims.csv --probability 0.995 --json
  paretian estimate hill claims.csv --k reiss-thomas
  paretian dist quantile 0.99 --alpha 1.7
  paretian list

Run "paretian COMMAND --help" for the flags of a command.`;

export function createProgram(io: Io): Command {
  const plugins: string[] = [];
  const program = new Command('paretian')
    .description('Heavy-tail statistics: tail indices, stable laws and risk.')
    .usage('<command> [options]')
    .option('--plugin <file>', 'Load estimators, laws and models from a module. May be repeated.')
    .on('option:plugin', (path: string) => plugins.push(path))
    .option('--debug', 'Show the stack trace of an error.')
    .version(ownVersion(), '-V, --version', 'Show the version.')
    .helpOption('-h, --help', 'Show this help.')
    .helpCommand(false)
    .addHelpText('after', EXAMPLES)
    .configureHelp({
      showGlobalOptions: true,
      subcommandTerm: (command) => command.name(),
      minWidthToWrap: 20,
    })
    .configureOutput({
      writeOut: (text) => io.stdout.write(text),
      writeErr: (text) => io.stderr.write(text),
      getOutHelpWidth: () => textWidth(io.stdout),
      getErrHelpWidth: () => textWidth(io.stderr),
      outputError: () => undefined,
    })
    .exitOverride()
    .hook('preSubcommand', async ({ args }, command) => {
      const { configure } = await SUBCOMMANDS[command.name()].load();
      await configure(command, { io, plugins, words: args.slice(1) });
    });
  for (const [name, { summary }] of Object.entries(SUBCOMMANDS)) {
    program.command(name).description(summary);
  }
  return program;
}

function ownVersion(): string {
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
