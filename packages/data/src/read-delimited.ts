import { ParetianError, type Warning } from '@paretian/core';
import { pass } from './advice.js';
import { isOneLineList, ListReader } from './column/list-reader.js';
import type { Reader, Reading } from './column/reader.js';
import { TableReader } from './column/table-reader.js';
import type { OpenedFile } from './formats/opened.js';
import { checkOpening } from './input/formats.js';
import { passagesOf, splitLines } from './input/lines.js';
import { RowSplitter, type Delimiter, type Row } from './input/rows.js';
import type { Settings } from './options.js';
import { Body } from './plain/body.js';
import { PlainRows } from './plain/plain-rows.js';
import { declaredDelimiter, detectDelimiter } from './table/delimiter.js';
import { FirstTable } from './table/first-table.js';
import { isBlank, isComment, mayBeHashName } from './table/row-kinds.js';
import { describeTable, type Table } from './table/table.js';

/** The layout is judged on this many lines, or on fewer if they are very long. */
const HEAD_LINES = 1000;
const HEAD_CHARACTERS = 4_000_000;

/** Works out the layout from the first lines; reading streams the rest through it. */
export async function openDelimited(
  pieces: AsyncIterable<string>,
  settings: Settings,
  notes: Warning[],
): Promise<OpenedFile> {
  const skipped = settings.skipLines ?? 0;
  let linesRead = 0;
  const passages = passagesOf(pieces, () => linesRead);
  const { lines, atEnd } = await takeHead(async () => {
    const next = await passages.next();
    const batch = next.done ? undefined : splitLines(next.value);
    linesRead += batch?.length ?? 0;
    return batch;
  }, skipped);
  checkOpening(lines.slice(0, 20).join('\n'));
  const declared = declaredDelimiter(lines.at(0) ?? '');
  if (declared) lines[0] = '';
  const delimiter = settings.delimiter ?? declared ?? detectDelimiter(lines, skipped + 1, settings);
  const splitter = new RowSplitter(delimiter, skipped + 1);
  const opening = splitter.split(lines);
  splitter.checkClosed(atEnd);
  const first = new FirstTable(opening.slice(0, HEAD_LINES), settings, notes);
  const head = first.take(opening, atEnd);

  function table(): Table | undefined {
    const rows = (first.other ? head : opening).slice(0, HEAD_LINES);
    const layout = tableOf(rows, atEnd, delimiter, settings, notes);
    return layout && { ...layout, other: first.other };
  }
  async function read(): Promise<Reading> {
    const layout = table();
    const reader: Reader = layout
      ? new TableReader(layout, settings, notes)
      : new ListReader(head.slice(0, HEAD_LINES), delimiter, settings);
    for (const row of head) reader.add(row);
    const body = new Body(splitter, first, reader);
    const isFast = layout && reader instanceof TableReader && !atEnd && !settings.generalOnly;
    const plain =
      isFast && PlainRows.suits(layout, reader) ? new PlainRows(layout, reader) : undefined;
    for await (const passage of passages) {
      linesRead += body.read(passage, plain);
      if (first.other) break;
      splitter.checkClosed(false);
    }
    body.finish();
    if (!first.other) splitter.checkClosed(true);
    for (const row of first.take([], true)) reader.add(row);
    return reader.finish(notes);
  }
  return { table, read };
}

async function takeHead(
  nextLines: () => Promise<string[] | undefined>,
  skipped: number,
): Promise<{ lines: string[]; atEnd: boolean }> {
  const lines: string[] = [];
  let seen = 0;
  let characters = 0;
  while (lines.length < HEAD_LINES && (characters < HEAD_CHARACTERS || lines.length < 3)) {
    const batch = await nextLines();
    if (!batch) return { lines, atEnd: true };
    for (const line of batch) {
      if (seen++ < skipped) continue;
      lines.push(line);
      characters += line.length;
    }
  }
  return { lines, atEnd: false };
}

/** Nothing if the file is one list of numbers. */
function tableOf(
  head: readonly Row[],
  atEnd: boolean,
  delimiter: Delimiter,
  settings: Settings,
  notes: Warning[],
): Table | undefined {
  if (head.every((row) => isBlank(row) || (isComment(row) && !mayBeHashName(row)))) {
    const place = settings.skipLines ? ` after line ${settings.skipLines}` : '';
    throw new ParetianError(
      'invalid-data',
      atEnd
        ? `The file is empty${place}. Check that it was saved in full.`
        : `The first ${HEAD_LINES} lines${place} hold no data.`,
      { advice: atEnd ? [] : [pass('skipLines', undefined, 'to start further down')] },
    );
  }
  if (settings.flatten && settings.column !== undefined) {
    throw new ParetianError('invalid-option', 'The option flatten reads all columns.', {
      subject: { option: 'flatten', text: 'The option flatten' },
      advice: [{ option: 'column', text: 'Pass either it or column.' }],
    });
  }
  if (settings.flatten || (atEnd && settings.column === undefined && isOneLineList(head))) {
    return undefined;
  }
  return describeTable(head, delimiter, settings, notes);
}
