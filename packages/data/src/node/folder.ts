import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { ParetianError } from '@paretian/core';
import type { Folder, Part } from '../input/bytes.js';
import { quote } from '../text.js';
import { slicesOf } from './slices.js';

/** What Spark and Hive write beside the parts, such as _SUCCESS. */
const BOOKKEEPING = /^\.|^_[^=]*$|\.crc$/;
const TABLE_LOG = /^(?:_delta_log|\.hoodie|.*\.metadata\.json)$/;
const HIVE_NULL = '__HIVE_DEFAULT_PARTITION__';

/** The Parquet files in a folder and below it, in the natural order of their names: 2 before 10. */
export async function listFolder(root: string): Promise<Folder> {
  const { compare } = new Intl.Collator('en', { numeric: true });
  const folder: Folder = { parts: [], others: [] };
  async function visit(path: string[], keys: Part['keys'] = new Map()) {
    for (const entry of (await readdir(join(root, ...path))).sort(compare)) {
      const name = [...path, entry].join('/');
      if (TABLE_LOG.test(entry)) throw versioned(name);
      if (BOOKKEEPING.test(entry)) continue;
      const found = await stat(join(root, name));
      if (found.isDirectory()) {
        await visit([...path, entry], new Map([...keys, ...keyOf(entry)]));
        continue;
      }
      const blob = slicesOf(join(root, name), found.size);
      // Hive gives its parts no extension.
      const start = found.isFile() ? await blob.slice(0, 4).arrayBuffer() : undefined;
      const isPart = /\.parquet$/i.test(entry) || new TextDecoder().decode(start) === 'PAR1';
      if (isPart) folder.parts.push({ name, blob, keys });
      else folder.others.push(name);
    }
  }
  await visit([]);
  return folder;
}

function keyOf(folderName: string): [string, string][] {
  const match = /^([^=]+)=(.*)$/.exec(folderName);
  return match ? [[unescaped(match[1]), match[2] === HIVE_NULL ? '' : unescaped(match[2])]] : [];
}

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function versioned(name: string): ParetianError {
  return new ParetianError(
    'invalid-data',
    `The folder holds ${quote(name)}, so it is a Delta, Hudi or Iceberg table, whose files may include deleted rows. Export it as plain Parquet.`,
  );
}
