import { resolveOptions } from '@paretian/core';
import { formatBacktest, summarizeResult } from '@paretian/report';
import { backtest, backtestOptions, type BacktestOptions } from '@paretian/risk-measures';
import type { Command } from 'commander';
import type { Context } from '../context.js';
import { addEstimatorFlags } from '../estimator-flags.js';
import { refuseExtremesFlags } from '../extremes/flags.js';
import { addFileJob } from '../file-job.js';
import { addFlags } from '../flags.js';
import { refuseObserved } from '../observed.js';
import { loadRegistry, lookUp } from '../registry.js';

const EXAMPLES = `
Examples:
  paretian backtest prices.csv --column close --transform log-returns
  paretian backtest returns.csv --tail lower --model gpd --filter garch
  paretian backtest losses.csv --model stable --window 500 --refit-every 20
  paretian backtest losses.csv --estimator mine --plugin ./mine.mjs --json`;

export async function configure(command: Command, context: Context): Promise<void> {
  const registry = await loadRegistry(context.plugins);
  const { estimator: declared, ...rolling } = backtestOptions;
  const named = lookUp(registry, estimatorIn(context.words) ?? declared.default.name);
  const given: BacktestOptions = addFlags(command, 'Backtest:', {
    name: 'backtest',
    options: {
      estimator: { type: 'text', help: declared.help, default: declared.default.name },
      ...rolling,
    },
  });
  // The backtest hands its own tail and probability on to the estimator.
  const own = Object.entries(named.options).filter(
    ([name]) => name !== 'tail' && name !== 'probability',
  );
  const ofEstimator = addEstimatorFlags(command, { ...named, options: Object.fromEntries(own) });
  const { run } = addFileJob(command, context);
  refuseExtremesFlags(command);

  command.addHelpText('after', EXAMPLES).action(async (file: string) => {
    // A wrong call is refused before a long file is read.
    const options = { ...given, estimator: named.with(ofEstimator) };
    resolveOptions('backtest', backtestOptions, options);
    await run(file, {
      label: 'Fitting windows',
      isOrdered: true,
      leavesTailOpen: options.tail === undefined && !('tail' in named.preset),
      compute({ data }, tail, control) {
        refuseObserved('A backtest', data, registry);
        return backtest(data, { tail, ...options }, control);
      },
      text: formatBacktest,
      summarize: summarizeResult,
    });
  });
}

/** The value of the last `--estimator`, which decides what other flags there are. */
function estimatorIn(words: readonly string[]): string | undefined {
  const parts = words.flatMap((word) => /^(--estimator)=(.*)$/.exec(word)?.slice(1) ?? word);
  return parts.findLast((_, i) => parts[i - 1] === '--estimator');
}
