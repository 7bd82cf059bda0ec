import { existsSync } from 'node:fs';
import { contributionsTo } from '@paretian/analysis';
import {
  ParetianError,
  resolveOptions,
  type OptionDeclarations,
  type Result,
} from '@paretian/core';
import type { FilePortfolio } from '@paretian/data';
import { readFileWeights } from '@paretian/data/node';
import { isPortfolio, parseWeights, portfolioOptions } from '@paretian/portfolio';
import { nounOf, type Series, type Source } from './series.js';

/** These give way to an estimator's options. */
export const portfolioFlags = {
  portfolio: {
    type: 'text',
    help: 'Combine holdings: A=0.6,B=0.4, or "equal", or a file of names and weights. Weights may be negative, or amounts of money.',
  },
  holdingColumn: {
    type: 'text',
    help: 'The column that names the holding of each row, in a long table. Detected by default.',
  },
  returnsAs: portfolioOptions.returnsAs,
} as const satisfies OptionDeclarations;

/** What the flags say of a portfolio, if there is one. `rival` is a flag that cannot go with it. */
export async function portfolioOf(given: Record<string, unknown>, rival: string | undefined) {
  const { portfolio, ...rest } = resolveOptions('data', portfolioFlags, given);
  if (portfolio === undefined) {
    const option = Object.keys(given).at(0);
    if (option === undefined) return undefined;
    const message = `${option} describes a portfolio. Name its holdings with --portfolio.`;
    throw new ParetianError('invalid-option', message, { subject: { option, text: option } });
  }
  if (rival)
    throw new ParetianError('invalid-option', `A portfolio cannot be combined with ${rival}.`);
  return { ...rest, weights: await weightsOf(portfolio) };
}

async function weightsOf(text: string) {
  const isFile =
    text !== 'equal' && (existsSync(text) || /^[^=]*\.(?:csv|tsv|txt|xlsx|json)$/i.test(text));
  if (!isFile) return parseWeights(text);
  try {
    return await readFileWeights(text);
  } catch (cause) {
    if (!(cause instanceof ParetianError)) throw cause;
    // Its advice would be of flags that are for the data file.
    throw new ParetianError(cause.code, `In the weights: ${cause.finding}`, { cause });
  }
}

export function seriesOfPortfolio(portfolio: FilePortfolio, source: Source): Series {
  const { values, lines, times } = portfolio;
  return { values, data: portfolio, places: { lines, times, noun: nounOf(source.file) }, source };
}

/** An estimator's result, with the split of its figures if the data are a portfolio. */
export function withContributions(
  data: unknown,
  result: Result & { furtherProbabilities?: readonly { result: Result }[] },
): Result {
  if (!isPortfolio(data)) return result;
  const all = [result, ...(result.furtherProbabilities ?? []).map((further) => further.result)];
  const contributions = all.flatMap((each) => contributionsTo(each, data) ?? []);
  return contributions.length > 0 ? Object.assign({ ...result }, { contributions }) : result;
}
