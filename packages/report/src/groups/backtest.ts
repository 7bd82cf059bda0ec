import type { Backtest, BacktestComparison } from '@paretian/risk-measures';
import { stepsOf, warningsOf } from '../backtest/words.js';
import { formatPercent } from '../numbers.js';

export function ofBacktest(result: Backtest) {
  const { n, options, kupiec, christoffersen, shortfall, meanForecast, warnings } = result;
  const { pValue } = christoffersen.independence;
  return {
    subject: `Backtest of the ${stepsOf(result)}value at risk at ${formatPercent(options.probability)}, ${options.tail} tail`,
    cells: [
      { name: 'n', label: 'n', value: n },
      { name: 'forecasts', label: 'Forecasts', value: kupiec.periods },
      { name: 'exceedances', label: 'Exceedances', value: kupiec.observed },
      { name: 'expected', label: 'Expected', value: kupiec.expected },
      { name: 'ratePValue', label: 'p (rate)', value: kupiec.exactPValue },
      { name: 'independencePValue', label: 'p (independence)', value: pValue },
      { name: 'meanForecast', label: 'Mean forecast', value: meanForecast },
      { name: 'quantileScore', value: result.quantileScore },
      ...(shortfall
        ? [{ name: 'shortfallPValue', label: 'p (shortfall)', value: shortfall.pValue }]
        : []),
      { name: 'trafficLight', label: 'Light', value: result.trafficLight?.latest.zone },
    ],
    warnings,
  };
}

/** The best model at each probability. */
export function ofBacktests({ levels }: BacktestComparison) {
  const cells = levels.flatMap(({ probability, backtests: [{ model, backtest }] }) => {
    const percent = formatPercent(probability);
    const own = [
      { name: 'model', label: 'Model', value: model },
      ...ofBacktest(backtest).cells.slice(1),
    ];
    return own.map(({ name, label, value }) => ({
      name: levels.length > 1 ? `${name}@${probability}` : name,
      label: label && levels.length > 1 ? `${label} ${percent}` : label,
      value,
    }));
  });
  const [{ backtest }] = levels[0].backtests;
  const at = levels.map(({ probability }) => formatPercent(probability)).join(', ');
  return {
    subject: `Backtest of the best model at ${at}, ${backtest.options.tail} tail`,
    cells: [ofBacktest(backtest).cells[0], ...cells],
    warnings: warningsOf(levels),
  };
}
