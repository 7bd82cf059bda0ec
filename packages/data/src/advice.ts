import type { Advice } from '@paretian/core';
import type { readOptions } from './options.js';

type Option = keyof typeof readOptions | 'column' | 'by';

/** The advice to give a reading option, with its value where one fits, and when or why to. */
export function pass(option: Option, value?: Advice['value'], when?: string): Advice {
  const term = typeof value === 'string' ? `${option} '${value}'` : option;
  const amount = typeof value === 'number' ? ` ${value}` : '';
  const text = `Pass ${term}${amount}${when ? ` ${when}` : ''}.`;
  return { option, ...(value !== undefined && { value }), text };
}
