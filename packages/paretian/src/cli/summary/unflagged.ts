import { once } from 'node:events';
import { closeSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as Zlib from 'node:zlib';
import { ParetianError } from '@paretian/core';
import type { Command } from 'commander';
import { flagFor } from '../flags.js';

const PEEKED = 2 ** 16;
/** The first column of a summary: as a heading, or as a key of JSON. */
const MARK = /^\W{0,8}paretian_summary\b|"paretian_summary"\s*:/i;

/** The counts and the ends of a summary are columns of numbers, so the reader would take one for data. */
export async function refuseSummary(file: string, command: Command): Promise<void> {
  // What cannot be opened or unpacked is for the reader to report.
  if (!(await isSummary(file).catch(() => false))) return;
  const flag = flagFor(command, 'summary', 'data');
  const remedy =
    flag && command.options.some(({ long }) => long === flag)
      ? `Add ${flag}, and leave out the flags that choose columns and rows.`
      : `paretian ${command.name()} needs the rows themselves. A summary serves analyze, fit and estimate, with --summary.`;
  const name = file === '-' ? 'Standard input' : `"${file}"`;
  throw new ParetianError('invalid-data', `${name} holds a summary, not data. ${remedy}`);
}

async function isSummary(file: string): Promise<boolean> {
  if (file === '-') return startsSummary(await peekAtInput());
  const found = statSync(file);
  if (found.isDirectory()) {
    const part = readdirSync(file).find((name) => !/^[._]/.test(name));
    return part !== undefined && isSummary(join(file, part));
  }
  if (!found.isFile()) return false;
  const head = bytesAt(file, 0);
  if (head.toString('latin1', 0, 4) !== 'PAR1') return startsSummary(head);
  return bytesAt(file, Math.max(0, found.size - PEEKED)).includes('paretian_summary');
}

function startsSummary(head: Buffer): boolean {
  if (head.toString('latin1', 0, 4) === 'PAR1') return false;
  if (head[0] !== 0x1f || head[1] !== 0x8b) {
    const encoding = head[0] === 0xff && head[1] === 0xfe ? 'utf16le' : 'utf8';
    return MARK.test(head.toString(encoding, 0, 1024));
  }
  // Loading it at the start would slow every short run.
  const { constants, gunzipSync } = createRequire(process.execPath)('node:zlib') as typeof Zlib;
  const start = gunzipSync(head.subarray(0, 1024), { finishFlush: constants.Z_SYNC_FLUSH });
  return MARK.test(start.toString('utf8', 0, 1024));
}

function bytesAt(file: string, position: number): Buffer {
  const descriptor = openSync(file, 'r');
  try {
    const bytes = Buffer.alloc(PEEKED);
    return bytes.subarray(0, readSync(descriptor, bytes, 0, PEEKED, position));
  } finally {
    closeSync(descriptor);
  }
}

/** The first chunk, which is put back. */
async function peekAtInput(): Promise<Buffer> {
  const { stdin } = process;
  if (!stdin.readable) return Buffer.alloc(0);
  await once(stdin, 'readable');
  const chunk = stdin.read() as Buffer | null;
  if (chunk) stdin.unshift(chunk);
  return chunk ?? Buffer.alloc(0);
}
