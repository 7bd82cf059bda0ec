import type { Estimate, Result, Warning } from '@paretian/core';
import type { OverHorizon } from '@paretian/risk-measures';
import { rootRuleName } from './forecast-words.js';
import { formatPercent } from './numbers.js';
import { levelName } from './return-levels.js';
import { capitalized } from './tables.js';

type Named = [string, Estimate | undefined];

/** A result, and those that it holds at further probabilities. */
export function resultsOf(
  result: Result & { furtherProbabilities?: readonly { result: Result }[] },
): Result[] {
  return [result, ...(result.furtherProbabilities ?? []).map((further) => further.result)];
}

const atOf = ({ options }: Result) => `at ${formatPercent(Number(options.probability))}`;

/** The estimates by name, at each probability. */
export function namedEstimates(result: Result): Named[] {
  const all = resultsOf(result);
  return all.flatMap((each) =>
    ownEstimates(each).map(([name, estimate]): Named => [
      all.length > 1 ? `${name} ${atOf(each)}` : name,
      estimate,
    ]),
  );
}

/** The warnings, with its probability before one that does not hold at all of them. */
export function resultWarningsOf(result: Result): Warning[] {
  const all = resultsOf(result);
  const isShared = ({ message }: Warning) =>
    all.every(({ warnings }) => warnings.some((other) => other.message === message));
  return [
    ...result.warnings.filter(isShared),
    ...all.flatMap((each) =>
      each.warnings
        .filter((warning) => !isShared(warning))
        .map(({ code, message }) => ({ code, message: `${capitalized(atOf(each))}: ${message}` })),
    ),
  ];
}

/** Levels by the year stand in place of the estimate that repeats one. */
function ownEstimates({ estimates, details, horizon }: Result & OverHorizon): Named[] {
  if (horizon && estimates.risk) {
    const value = horizon.squareRootOfTime;
    return [
      [`risk of ${horizon.steps} steps`, estimates.risk],
      [rootRuleName(horizon.steps), { value }],
    ];
  }
  const { returnLevels } = { ...(details as { returnLevels?: unknown }) };
  if (!Array.isArray(returnLevels)) return Object.entries(estimates);
  const levels = returnLevels as (Estimate & { period: number })[];
  return [
    ...Object.entries(estimates).filter(([name]) => name !== 'risk' && name !== 'returnLevel'),
    ...levels.map(({ period, ...level }): [string, Estimate] => [levelName(period), level]),
  ];
}
