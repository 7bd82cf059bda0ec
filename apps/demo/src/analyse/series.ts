import {
  createObservations,
  createSample,
  inspectFile,
  readColumn,
  seriesTransforms,
  type Control,
  type FileContents,
} from 'paretian';
import type { DataFile, Request } from './request.js';

export async function bytesOf({ content, name }: DataFile): Promise<Blob> {
  if (typeof content !== 'string') return content;
  const response = await fetch(content).catch(() => undefined);
  if (!response?.ok) throw new Error(`The example ${name} could not be loaded. Reload the page.`);
  return response.blob();
}

/** The sheets and columns to choose from. Why there are none is left for the reading to say. */
export async function contentsOf(
  bytes: Blob,
  { reading }: Request,
): Promise<FileContents | undefined> {
  const layout = Object.entries(reading).filter(([name]) => name !== 'column');
  return inspectFile(bytes, Object.fromEntries(layout))
    .catch(() => inspectFile(bytes))
    .catch(() => undefined);
}

export type Series = Awaited<ReturnType<typeof readSeries>>;

/** The numbers to analyse, with the record of their source that the command keeps. */
export async function readSeries(bytes: Blob, request: Request, control: Control) {
  const { file, reading, transform } = request;
  const column = await readColumn(bytes, { ...reading, ordered: Boolean(transform) }, control);
  const change = transform && seriesTransforms[transform];
  const origin = `"${column.name}" in ${file.origin === 'pasted' ? 'the pasted text' : file.name}`;
  const values = change ? change.apply(column.values) : column.values;
  // A change has the date of its later row.
  const times = column.times?.slice(-values.length);
  const sample = createSample(values);
  return {
    sample,
    data: times ? createObservations({ values, times }) : sample,
    title: change ? `${change.title} of ${origin}` : origin,
    label: change ? change.title : column.name,
    looksLikePrices: column.looksLikePrices && !transform,
    source: {
      file: file.name,
      column: column.name,
      rowsUsed: column.values.length,
      rowsSkipped: column.rowsSkipped,
      transform: transform ?? 'none',
      options: { ...reading, ...(transform && { transform }) },
      warnings: column.warnings,
    },
  };
}
