import {
  describeValue,
  medianOfSorted,
  ParetianError,
  withAdvice,
  type Warning,
} from '@paretian/core';
import { placeOf, type Keyed } from './align.js';
import type { PortfolioOptions } from './types.js';
import { listed } from './words.js';

/** Among this many returns, some would be losses. */
const LEAST_FOR_SIGNS = 20;
/** No holding typically moves by so much of its value in one step. */
const TYPICAL_OF_PERCENT = 0.2;
/** Only cash never loses, and it never earns this much in one step. */
const TYPICAL_OF_PRICES = 0.5;

export const TO_SIMPLE = {
  simple: (value: number) => value,
  percent: (value: number) => value / 100,
  log: (value: number) => Math.expm1(value),
  'log-percent': (value: number) => Math.expm1(value / 100),
};

/** The simple returns or the differences of one holding, over the rows that all share. */
export function holdingReturns(
  holding: Keyed,
  rows: Uint32Array,
  { transform, returnsAs = 'simple' }: Omit<PortfolioOptions, 'weights'>,
): Float64Array {
  const { values } = holding;
  const kept = new Float64Array(rows.length).map((_, at) => values[rows[at]]);
  if (!transform) return kept.map(TO_SIMPLE[returnsAs]);
  if (transform === 'differences') return kept.subarray(1).map((to, at) => to - kept[at]);
  checkPrices(holding);
  return kept.subarray(1).map((to, at) => (to - kept[at]) / kept[at]);
}

function checkPrices(holding: Keyed): void {
  const { name, values } = holding;
  for (let row = 0; row < values.length; row++) {
    if (!(values[row] <= 0)) continue;
    throw new ParetianError(
      'invalid-data',
      `Returns need positive prices, but ${describeValue(name)} is ${values[row]} ${placeOf(holding, row)}. ` +
        'Values that are returns already need no transform.',
      {
        advice: [
          {
            option: 'missing',
            value: values[row],
            text: `Pass missing ${values[row]} if it stands for no price.`,
          },
        ],
      },
    );
  }
}

const typicalSize = (returns: Float64Array) => medianOfSorted(returns.map(Math.abs).sort());

/** Refuses values that were given as returns but are prices, and remarks on percentages. */
export function checkGivenReturns(
  columns: ReadonlyMap<string, Float64Array>,
  { returnsAs }: PortfolioOptions,
  isMoney: boolean,
): Warning[] {
  const all = [...columns].map(([name, returns]) => ({
    name: describeValue(name),
    n: returns.length,
    size: typicalSize(returns),
    least: returns.reduce((least, value) => Math.min(least, value)),
  }));
  const gaining = all.filter(({ least }) => least >= 0);
  const neverLoses = gaining.length === all.length && all[0].n >= LEAST_FOR_SIGNS;
  const priced = gaining.filter(({ size }) => neverLoses || size >= TYPICAL_OF_PRICES);
  if (priced.length > 0) {
    throw new ParetianError(
      'invalid-data',
      `The values of ${listed(priced.map(({ name }) => name))} are never negative, so they seem to be prices, not returns.`,
      {
        advice: [
          {
            option: 'transform',
            value: 'simple-returns',
            text: "For prices, pass transform 'simple-returns'.",
          },
          {
            option: 'returnsAs',
            value: 'percent',
            text: "For the percent returns of cash, pass returnsAs 'percent'.",
          },
        ].slice(0, neverLoses || returnsAs ? 1 : 2),
      },
    );
  }

  const large = all.filter(({ size, least }) => least < -1 || size >= TYPICAL_OF_PERCENT);
  if (returnsAs || large.length === 0) return [];
  const finding = `The returns of ${listed(large.map(({ name }) => name))} are too large for fractions, and may be percentages.`;
  const asPercent = {
    option: 'returnsAs',
    value: 'percent',
    text: "Pass returnsAs 'percent' if 1 means 1%.",
  };
  if (isMoney) {
    const asGiven = {
      option: 'returnsAs',
      value: 'simple',
      text: "Pass returnsAs 'simple' to take them as they stand.",
    };
    const message = `${finding} A loss in money would then be 100 times too large.`;
    throw new ParetianError('invalid-option', message, { advice: [asPercent, asGiven] });
  }
  const message = `${finding} Losses are in the unit of the returns, which all holdings must share.`;
  return [withAdvice({ code: 'percent-returns', message }, [asPercent])];
}
