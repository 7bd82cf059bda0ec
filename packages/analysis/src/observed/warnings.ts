import type { Observations, Warning } from '@paretian/core';
import { rounded } from '../verdict/words.js';
import { countWhere } from './rows.js';

const exact = (value: number) => rounded(value, 15);

/** What the data hold beyond plain values, and what the figures mean on that account. */
export function observationWarnings(data: Observations): Warning[] {
  const { n, values, counts, censored, upper, truncatedAt } = data;
  const cut = countWhere(data, (row) => censored?.[row] === 1 || upper?.[row] === Infinity);
  const binned = countWhere(data, (row) => upper !== undefined && upper[row] > values[row]);
  const floor =
    truncatedAt?.reduce(
      (least, x, row) => (counts?.[row] === 0 ? least : Math.min(least, x)),
      Infinity,
    ) ?? -Infinity;
  const messages = {
    censored:
      cut > 0 &&
      `${exact(cut)} of the ${exact(n)} values are censored. The figures are those of the losses ` +
        'without their limits, and the empirical ones are Kaplan-Meier estimates.',
    binned:
      binned > 0 && `${exact(binned)} of the ${exact(n)} values are known only to lie in a bin.`,
    truncated:
      floor > -Infinity &&
      `Losses below ${floor} were not recorded, so the figures are those of a loss that reaches ${floor}.`,
    'independence-unchecked': `Independence was not checked, since ${data.spans ? 'a summary does not keep the order of the rows' : 'that needs plain values in their order'}. It is assumed.`,
  };
  return Object.entries(messages).flatMap(([code, message]) => (message ? { code, message } : []));
}
