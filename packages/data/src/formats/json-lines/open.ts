import { ParetianError, type Warning } from '@paretian/core';
import { pass } from '../../advice.js';
import { TableReader } from '../../column/table-reader.js';
import { withoutWrapping } from '../../input/formats.js';
import { passagesOf, splitLines } from '../../input/lines.js';
import type { Settings } from '../../options.js';
import { quote } from '../../text.js';
import { layoutOf, parseJson, type JsonRecord } from '../json.js';
import { HEAD_ROWS, inBatches, openRows, type OpenedFile } from '../opened.js';
import { PlainRecords } from './plain-records.js';

/** Streams one JSON value a line. */
export async function openJsonLines(
  pieces: AsyncIterable<string>,
  settings: Settings,
  notes: Warning[],
): Promise<OpenedFile> {
  let linesRead = 0;
  const passages = passagesOf(pieces, () => linesRead);

  /** Returns the number of lines. */
  function parseLines(passage: string, line: number, take: (record: JsonRecord) => void): number {
    const lines = splitLines(passage);
    for (const text of lines) {
      const isSkipped = line <= (settings.skipLines ?? 0) || withoutWrapping(text).trim() === '';
      if (!isSkipped) take({ line, value: parseLine(text, line, settings) });
      line++;
    }
    return lines.length;
  }

  const head: JsonRecord[] = [];
  while (head.length < HEAD_ROWS) {
    const next = await passages.next();
    if (next.done) break;
    linesRead += parseLines(next.value, linesRead + 1, (record) => head.push(record));
  }
  const { names, keys, toRow } = layoutOf(head, undefined, settings);
  return openRows(inBatches(head.map(toRow)), names, settings, notes, async (reader) => {
    const addLines = (passage: string, line: number) =>
      parseLines(passage, line, (record) => {
        reader.add(toRow(record));
      });
    const isFast =
      reader instanceof TableReader && !settings.generalOnly && PlainRecords.suits(keys, reader);
    let plain: PlainRecords | undefined;
    for await (const passage of passages) {
      if (isFast) plain ??= new PlainRecords(keys, reader, settings);
      const line = linesRead + 1;
      linesRead += plain ? plain.read(passage, line, addLines) : addLines(passage, line);
    }
  });
}

function parseLine(text: string, line: number, { skipInvalid }: Settings): unknown {
  try {
    return parseJson(text);
  } catch (cause) {
    // As text in every column, it is skipped and counted with the other unreadable rows.
    if (skipInvalid) return '?';
    throw new ParetianError(
      'invalid-data',
      `Line ${line}, ${quote(text)}, is not valid JSON. Correct it.`,
      { cause, advice: [pass('skipInvalid', true, 'to leave out such rows')] },
    );
  }
}
