import { isDeepStrictEqual } from 'node:util';
import { gzipSync } from 'node:zlib';
import {
  ParetianError,
  readColumn,
  readColumns,
  readGroups,
  scanColumn,
  type ReadOptions,
} from 'paretian';
import type { Dice } from './dice.js';
import { largeTable } from './large-table.js';

const GENERAL_ONLY = Symbol.for('paretian.data.generalOnly');

type Source = string | Uint8Array;
type Reading = (source: Source, options: ReadOptions, names: string[]) => Promise<unknown>;

const READINGS: Record<string, Reading> = {
  readColumn: (source, options) => readColumn(source, { ...options, column: 'x' }),
  readColumns: (source, options, names) =>
    readColumns(source, {
      ...options,
      columns: names.filter((name) => name === 'x' || name === 'count'),
      keys: names.slice(0, 1),
    }),
  readGroups: (source, options, names) =>
    readGroups(source, { ...options, column: 'x', by: names.includes('name') ? 'name' : 'month' }),
  async scanColumn(source, options) {
    const blocks: Float64Array[] = [];
    const onValues = (values: Float64Array) => blocks.push(values.slice());
    return { ...(await scanColumn(source, { ...options, column: 'x', onValues })), blocks };
  },
};

/** Reads a large table with and without the fast path. Results, warnings and errors must be equal. */
export async function compareReaders(dice: Dice, make = largeTable) {
  const { text, names, options } = make(dice);
  const way = dice.pick(['readColumn', ...Object.keys(READINGS)]);
  const source = dice.pick<() => Source>([
    () => text,
    () => Buffer.from(text),
    () => Buffer.from(text),
    () => Buffer.from(`\ufeff${text}`, 'utf16le'),
    () => gzipSync(Buffer.from(text.replace(/[^\0-\xff]/g, 'ÿ'), 'latin1'), { level: 1 }),
  ])();
  const read = (given: ReadOptions) =>
    READINGS[way](source, given, names).catch((error: unknown) => error);
  const fast = await read(options);
  const general = await read({ ...options, [GENERAL_ONLY]: true } as ReadOptions);
  const file = `${way} ${JSON.stringify(text.slice(0, 200))} ${JSON.stringify(options)}`;
  const told = (outcome: unknown) => (outcome instanceof Error ? String(outcome) : 'a result');
  if (!isDeepStrictEqual(fast, general)) {
    const detail = `the fast path gave ${told(fast)}, the general reader ${told(general)}: ${file}`;
    return { verdict: 'fault', detail } as const;
  }
  const failure = fast instanceof ParetianError ? 'refused' : 'fault';
  return {
    verdict: fast instanceof Error ? failure : 'read',
    detail: `${told(fast)}: ${file}`,
  } as const;
}
