import type { Warning } from '@paretian/core';
import { parseDate } from '../cells/date.js';
import { peek } from '../input/bytes.js';
import { linesOf } from '../input/lines.js';
import type { Settings } from '../options.js';
import { checkFilled } from '../table/table.js';
import { foldName } from '../text.js';
import { recordOf } from './cells.js';
import { checkWidth, HEAD_ROWS, openRows, type OpenedFile } from './opened.js';

interface Entry {
  line: number;
  fields: Map<string, string>;
}

/** A pair; or quoted text, which is matched to pass over whatever looks like a pair inside it. */
const PAIR =
  /(?<!\S)([\p{L}_@][\p{L}\d_.@/#-]*)=(?:"([^"\\]*(?:\\.[^"\\]*)*)"?|'([^']*)'(?!\S)|(\S*))|(?<!\S)"[^"]*"/gu;
const LINES_JUDGED = 50;
/** How far to look for a key that was asked for, if the first lines lack it. */
const MAX_LINES_SEARCHED = 100_000;
const MAX_TIME_WORDS = 5;
const EPOCH_TIME = /^\d{10}(?:\d{3}|\.\d+)?$/;

/** Whether enough text is at hand for `isLogfmt`. */
export function showsLog(pieces: readonly string[]): boolean {
  const text = pieces.join('');
  return text.length > 16_384 || text.split('\n', LINES_JUDGED).length === LINES_JUDGED;
}

/** Whether most lines are key=value pairs, and not the rows of a table with such pairs in a cell. */
export function isLogfmt(start: string): boolean {
  if (!start.includes('=')) return false;
  const lines = start
    .slice(0, 65_536)
    .split(/[\r\n]+/, LINES_JUDGED)
    .filter(isEntry)
    .map(split);
  const logged = lines.filter(({ prefix, fields }) => {
    const bare = prefix.replace(/(?<=:\d\d),(?=\d{3}\b)/, '.');
    const [word] = bare.split(' ');
    const isCells = /[,;]\S/.test(bare) || (/^-?[\d.]+$/.test(word) && !EPOCH_TIME.test(word));
    return fields.size > 0 && !isCells;
  });
  if (logged.length === 0 || logged.length < lines.length / 3) return false;
  const [first] = lines;
  const isHeader = (separator: RegExp) => {
    const width = first.text.split(separator).length;
    return width > 1 && lines.every(({ text }) => text.split(separator).length === width);
  };
  if (first.fields.size === 0 && [/\t/, /,/, /;/, /\|/, /\s+/].some(isHeader)) return false;
  return logged.some(({ fields }) => [...fields.values()].some((value) => /\d/.test(value)));
}

/** Streams a log with a column for each key, and "timestamp" and "prefix" for what comes before them. */
export async function openLogfmt(
  pieces: AsyncIterable<string>,
  settings: Settings,
  notes: Warning[],
): Promise<OpenedFile> {
  const keys = new Set<string>();
  const wanted = settings.columnName === undefined ? undefined : foldName(settings.columnName);
  let [line, count, filled] = [0, 0, 0];
  let isFound = wanted === undefined;
  const isEnough = () => count >= (isFound ? HEAD_ROWS : MAX_LINES_SEARCHED);
  async function* entries(): AsyncGenerator<Entry[]> {
    for await (const lines of linesOf(pieces)) {
      const batch: Entry[] = [];
      for (const text of lines) {
        if (++line <= (settings.skipLines ?? 0) || !isEntry(text)) continue;
        const fields = fieldsOf(text);
        batch.push({ line, fields });
        if (isEnough()) continue;
        if (count++ < HEAD_ROWS) filled += fields.size;
        for (const key of fields.keys()) {
          isFound ||= !keys.has(key) && foldName(key) === wanted;
          keys.add(key);
        }
      }
      yield batch;
    }
  }
  const { all } = await peek(entries(), isEnough);
  const names = [...keys];
  checkWidth(names.length);
  checkFilled(names.length, Math.min(count, HEAD_ROWS), filled);
  async function* rows() {
    for await (const batch of all) {
      yield batch.map((entry) =>
        recordOf(
          entry.line,
          names.map((key) => entry.fields.get(key) ?? 'null'),
        ),
      );
    }
  }
  return openRows(rows(), names, settings, notes);
}

function isEntry(text: string): boolean {
  return /^\s*[^\s#]/.test(text);
}

function split(text: string) {
  const fields = new Map<string, string>();
  let start = text.length;
  for (const match of text.matchAll(PAIR)) {
    const [, key, quoted, single, bare = ''] = match as (string | undefined)[];
    if (key === undefined) continue;
    start = Math.min(start, match.index);
    const value = quoted?.replace(/\\(["\\])/g, '$1') ?? single ?? bare.replace(/[,;]$/, '');
    fields.set(key, value.trim());
  }
  return { text: text.trim(), prefix: text.slice(0, start).trim(), fields };
}

function fieldsOf(text: string): Map<string, string> {
  const { prefix, fields } = split(text);
  if (prefix === '' || fields.size === 0) return fields;
  const words = prefix.replace(/[[\]]/g, ' ').trim().split(/\s+/);
  const { from = 0, to = 0 } = findTime(words) ?? {};
  const time = words.splice(from, to - from).join(' ');
  if (time !== '' && !fields.has('timestamp')) fields.set('timestamp', time);
  if (words.length > 0 && !fields.has('prefix')) fields.set('prefix', words.join(' '));
  return fields;
}

/** The longest run of words that is a date. A level or a host may come before it. */
function findTime(words: readonly string[]): { from: number; to: number } | undefined {
  if (EPOCH_TIME.test(words[0])) return { from: 0, to: 1 };
  for (let from = 0; from < Math.min(words.length, 3); from++) {
    for (let to = Math.min(words.length, from + MAX_TIME_WORDS); to > from; to--) {
      if (!/\d\d(?:Z|[ap]m)?$|^[ap]m$/i.test(words[to - 1])) continue;
      if (parseDate(words.slice(from, to).join(' '))) return { from, to };
    }
  }
  return undefined;
}
