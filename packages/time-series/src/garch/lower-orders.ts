import type { Advice } from '@paretian/core';

/** The advice for an ARMA mean with more terms than the data support. */
export const LOWER_ORDERS: readonly Advice[] = [
  { option: 'ar', text: 'Try a lower order for ar.' },
  { option: 'ma', text: 'Try a lower order for ma.' },
];
