import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { ReadOptions } from 'paretian';
import type { Dice } from './dice.js';
import { knownTable } from './known-table.js';
import { unzip, zip } from './zip.js';

const SAMPLES = new URL('../../../../packages/paretian/test/fixtures/forms/', import.meta.url);
const WORKBOOKS = ['one-table.xlsx', 'two-tables.xlsx'];
const PARQUET_FILES = ['snappy.parquet', 'zstd.parquet'];
/** Zero, the ends of integers, and the same as Thrift's integers of varying length. */
const EXTREMES = [
  ...[
    [0],
    [0x7f],
    [0x80],
    [0xff],
    [0, 0, 0, 0],
    [0xff, 0xff, 0xff, 0x7f],
    [0xff, 0xff, 0xff, 0xff],
  ],
  ...[
    [0xfe, 0xff, 0xff, 0x1f],
    [0xfe, 0xff, 0xff, 0xff, 0x07],
    [0xff, 0xff, 0xff, 0xff, 0x0f],
  ],
];
const XML_VALUES = [
  ...['', '0', '-1', '1.5', '1e308', '99999999999', '1048576', 'NaN', 's', 'b', 'e', 'A0', '7'],
  ...['XFD1', 'A1048576', 'ZZZZZZZ1', '&#x110000;', '&', '<', '"', '__proto__'],
];

/** An xlsx, Parquet or gzip file, damaged in its bytes or, for a workbook, in the XML inside. */
export function damagedPackage(dice: Dice): {
  name: string;
  bytes: Uint8Array;
  options: ReadOptions;
} {
  const name = dice.pick([...WORKBOOKS, ...PARQUET_FILES, 'table.csv']);
  const column = dice.chance(0.8) ? { column: dice.between(1, 3) } : {};
  const options = { ...column, ...(name === 'two-tables.xlsx' && { sheet: dice.between(1, 2) }) };
  if (name === 'table.csv') {
    return { name: `${name}.gz`, bytes: mutate(dice, gzipSync(knownTable(dice).text)), options };
  }
  const whole = readFileSync(new URL(name, SAMPLES));
  const inside = WORKBOOKS.includes(name) && dice.chance(0.6);
  const bytes = inside ? mutateXml(dice, whole) : mutate(dice, whole);
  if (!dice.chance(0.1)) return { name, bytes, options };
  const packed = gzipSync(bytes);
  return { name: `${name}.gz`, bytes: dice.chance(0.5) ? mutate(dice, packed) : packed, options };
}

/** Few edits, most of which keep the length, so that offsets hold and the damage lies deep. */
function mutate(dice: Dice, whole: Uint8Array): Uint8Array {
  const bytes = Array.from(whole);
  for (let edits = dice.pick([1, 1, 2, 5]); edits > 0; edits--) {
    // The directories of zip and Parquet are at the end.
    const at = dice.between(dice.pick([0, Math.floor(0.7 * bytes.length)]), bytes.length);
    const edit = dice.pick(['flip', 'flip', 'byte', 'byte', 'extreme', 'extreme', 'resize']);
    const extreme = dice.pick(EXTREMES);
    if (edit === 'flip') bytes[at] ^= 1 << dice.between(0, 7);
    else if (edit === 'byte') bytes[at] = dice.between(0, 255);
    else if (edit === 'extreme') bytes.splice(at, extreme.length, ...extreme);
    else bytes.splice(at, dice.pick([0, 1, 50, bytes.length]), ...dice.pick([[], extreme]));
  }
  return Uint8Array.from(bytes);
}

function mutateXml(dice: Dice, workbook: Buffer): Uint8Array {
  const parts = unzip(workbook);
  const paths = Object.keys(parts).filter((path) => /sheet|workbook|Strings|styles/.test(path));
  for (let edits = dice.between(1, 4); edits > 0; edits--) {
    const path = dice.pick(paths);
    const xml = parts[path];
    const pattern = dice.pick([/(?<==")[^"]*/g, /(?<=>)[^<]+/g, /<[^>]*>/g]);
    const matches = [...xml.matchAll(pattern)];
    if (matches.length === 0) continue;
    const { index, 0: old } = dice.pick(matches);
    const value = dice.chance(0.7) ? dice.pick(XML_VALUES) : dice.pick(matches)[0];
    parts[path] = xml.slice(0, index) + value + xml.slice(index + old.length);
  }
  return zip(parts);
}
