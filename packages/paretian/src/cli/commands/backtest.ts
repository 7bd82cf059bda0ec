import { ParetianError, resolveOptions } from '@paretian/core';
import { formatBacktest, summarizeResult } from '@paretian/report';
import {
  backtest,
  backtestOptions,
  compareBacktests,
  lossModelOf,
  type BacktestOptions,
} from '@paretian/risk-measures';
import type { Command } from 'commander';
import type { Context } from '../context.js';
import { addEstimatorFlags } from '../estimator-flags.js';
import { refuseExtremesFlags } from '../extremes/flags.js';
import { addFileJob } from '../file-job.js';
import { addFlags, addListFlag, flagFor } from '../flags.js';
import { checkFilterFlags } from '../forecast-flags.js';
import { refuseObserved } from '../observed.js';
import { splitProbabilities, withProbabilityList } from '../probabilities.js';
import { loadRegistry, lookUp } from '../registry.js';

const EXAMPLES = `
Examples:
  paretian backtest prices.csv --column close --transform log-returns
  paretian backtest returns.csv --tail lower --model gpd --filter garch
  paretian backtest losses.csv --variance auto --models empirical,gpd,student
  paretian backtest losses.csv --probability 0.99,0.975 --html backtest.html
  paretian backtest losses.csv --model stable --window 500 --refit-every 20
  paretian backtest losses.csv --estimator mine --plugin ./mine.mjs --json`;

const MODELS_HELP =
  'Loss models or families of laws to backtest on the same periods and rank, with commas between them.';

export async function configure(command: Command, context: Context): Promise<void> {
  const registry = await loadRegistry(context.plugins);
  const { estimator: declared, variance, innovations, horizon, ...rolling } = backtestOptions;
  const named = lookUp(registry, estimatorIn(context.words) ?? declared.default.name);
  const given = addFlags(command, 'Backtest:', {
    name: 'backtest',
    options: {
      estimator: { type: 'text', help: declared.help, default: declared.default.name },
      ...withProbabilityList(rolling),
    },
  });
  // The backtest hands its own tail and probability on to the estimator.
  const own = Object.entries(named.options).filter(
    ([name]) => name !== 'tail' && name !== 'probability',
  );
  const ofEstimator = addEstimatorFlags(command, { ...named, options: Object.fromEntries(own) });
  // These come after the estimator's flags, which keep their names.
  const ofForecast = addFlags(command, 'Backtest:', {
    name: 'backtest',
    options: { variance, innovations, horizon },
  });
  const modelsFlag = flagFor(command, 'models') ? '--backtest-models' : '--models';
  const modelNames = addListFlag(command, 'Backtest:', `${modelsFlag} <names>`, MODELS_HELP);
  const { run } = addFileJob(command, context);
  refuseExtremesFlags(command);

  command.addHelpText('after', EXAMPLES).action(async (file: string) => {
    // A wrong call is refused before a long file is read.
    const { first, further } = splitProbabilities(given, backtestOptions);
    const options: BacktestOptions = {
      ...first,
      ...ofForecast,
      estimator: named.with(ofEstimator),
    };
    checkFilterFlags(options);
    const { probability } = resolveOptions('backtest', backtestOptions, options);
    const models = modelNames()?.map((name) => lossModelOf(name, registry));
    if (models && 'model' in ofEstimator) {
      throw new ParetianError('invalid-option', `Give --model or ${modelsFlag}, not both.`);
    }
    const lists = {
      ...(models && { models }),
      ...(further.length > 0 && { probability: [probability, ...further] }),
    };
    await run(file, {
      label: 'Fitting windows',
      isOrdered: true,
      leavesTailOpen: options.tail === undefined && !('tail' in named.preset),
      compute({ data }, tail, control) {
        refuseObserved('A backtest', data, registry);
        return Object.keys(lists).length > 0
          ? compareBacktests(data, { tail, ...options, ...lists }, control)
          : backtest(data, { tail, ...options }, control);
      },
      text: formatBacktest,
      summarize: summarizeResult,
      async page(result, _, page) {
        const { renderBacktestReport } = await import('@paretian/report/html');
        return renderBacktestReport(result, page);
      },
    });
  });
}

/** The value of the last `--estimator`, which decides what other flags there are. */
function estimatorIn(words: readonly string[]): string | undefined {
  const parts = words.flatMap((word) => /^(--estimator)=(.*)$/.exec(word)?.slice(1) ?? word);
  return parts.findLast((_, i) => parts[i - 1] === '--estimator');
}
