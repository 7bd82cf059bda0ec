// A checkpoint is a header line, then one line for each finished piece: a checksum, a space and
// JSON. It is only ever appended to, so a kill or a torn write can spoil no line but the last.
import { createHash } from 'node:crypto';
import {
  appendFileSync,
  closeSync,
  existsSync,
  fsyncSync,
  openSync,
  readFileSync,
  statSync,
} from 'node:fs';
import { messageOf, ParetianError, parse, serialize } from '@paretian/core';
import type { StudyChunkResult } from '../executor.js';
import { isRecord, shown, type Fields } from '../plan/fields.js';

const FORMAT = 'paretian-study-checkpoint';
const VERSION = 1;
const DIGEST_LENGTH = 16;

/** Digests of what the saved work depends on. */
export interface Origin {
  readonly study: string;
  readonly plugins: string;
}

export interface CheckpointFile {
  readonly path: string;
  readonly saved: readonly StudyChunkResult[];
  readonly hasSamePlugins: boolean;
  readonly append: (result: StudyChunkResult) => void;
  readonly close: () => void;
}

export const digest = (text: string) =>
  createHash('sha256').update(text).digest('hex').slice(0, DIGEST_LENGTH);

/** Reads a checkpoint if there is one. Nothing is written before the first `append`. */
export function openCheckpoint(path: string, origin: Origin): CheckpointFile {
  const header = JSON.stringify({ format: FORMAT, version: VERSION, ...origin });
  const exists = existsSync(path);
  const lines = exists ? attempt('read', path, () => linesOf(path)) : [''];
  const isUnstarted = lines.length === 1 && header.startsWith(lines[0]);
  const found = isUnstarted ? origin : checkHeader(path, lines[0], origin);
  const checksum = (json: string) => digest(origin.study + json);

  const saved = lines.slice(1).flatMap((line) => {
    const json = line.slice(DIGEST_LENGTH + 1);
    return line.startsWith(checksum(json)) ? [parse(json) as StudyChunkResult] : [];
  });

  let descriptor: number | undefined;
  let owed = isUnstarted ? header.slice(lines[0].length) : '';
  return {
    path,
    saved,
    hasSamePlugins: found.plugins === origin.plugins,
    append(result) {
      const json = serialize(result);
      attempt('write', path, () => {
        descriptor ??= openSync(path, exists ? 'a' : 'ax');
        // The line break comes first, which also ends a line that was torn.
        appendFileSync(descriptor, `${owed}\n${checksum(json)} ${json}`);
      });
      owed = '';
    },
    close() {
      const open = descriptor;
      if (open === undefined) return;
      try {
        attempt('write', path, () => {
          fsyncSync(open);
        });
      } finally {
        closeSync(open);
      }
    },
  };
}

export function refusal(path: string, fault: string, remedy = ''): ParetianError {
  const advice = `It was left as it is.${remedy} To start again, delete it or name another checkpoint.`;
  return new ParetianError('invalid-option', `The checkpoint "${path}" ${fault}. ${advice}`);
}

function checkHeader(path: string, line: string, origin: Origin): Fields {
  let header: unknown;
  try {
    header = JSON.parse(line);
  } catch {
    header = undefined;
  }
  if (!isRecord(header) || header.format !== FORMAT) {
    const message = `The file "${path}" is not a checkpoint, and was left as it is. Name another.`;
    throw new ParetianError('invalid-option', message);
  }
  if (header.version !== VERSION) {
    const fault = `has format ${shown(header.version)}, and this release reads ${VERSION}`;
    const isNewer = typeof header.version === 'number' && header.version > VERSION;
    throw refusal(path, fault, isNewer ? ' To resume from it, update Paretian.' : '');
  }
  if (header.study !== origin.study) {
    throw refusal(path, 'is of another study, or of this one before an edit');
  }
  return header;
}

/** Split as bytes, since the whole may be longer than a string can be. */
function linesOf(path: string): string[] {
  if (!statSync(path).isFile()) throw new Error('it is not a plain file');
  const bytes = readFileSync(path);
  const lines = [];
  for (let start = 0; start <= bytes.length;) {
    const next = bytes.indexOf('\n', start);
    const end = next < 0 ? bytes.length : next;
    lines.push(bytes.toString('utf8', start, end).replace(/\r$/, ''));
    start = end + 1;
  }
  return lines;
}

function attempt<Value>(verb: string, path: string, action: () => Value): Value {
  try {
    return action();
  } catch (cause) {
    const message = `Cannot ${verb} the checkpoint "${path}" (${messageOf(cause)}). Name another, or run without one.`;
    throw new ParetianError('invalid-option', message, { cause });
  }
}
