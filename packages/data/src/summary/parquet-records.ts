import { columnOf, openPart } from '../formats/parquet/parts.js';
import type { BlobLike } from '../input/bytes.js';
import { checkStart } from './text-records.js';

export async function parquetRecords(blob: BlobLike): Promise<object[]> {
  const part = await openPart({ blob });
  const names = part.fields.map(({ name }) => name);
  checkStart(names.join());
  const records = Array.from({ length: part.rows }, (): Record<string, unknown> => ({}));
  for (const [index, name] of part.rows > 0 ? names.entries() : []) {
    let row = 0;
    for await (const block of columnOf([part], name, index)) {
      for (let at = 0; at < block.length; at++) records[row++][name] = block[at] ?? null;
    }
  }
  return records;
}
