import { inspectFile, type FileContents } from 'paretian';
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

type Column = FileContents['columns'][number];

/** A name still holds for next month's file. A position serves where the name could mislead. */
export function referenceTo({ name, position }: Column, columns: readonly Column[]): string {
  const plain = (text: string) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  const isClear =
    /^(?!column \d+$)\p{L}[^\\]*$/u.test(name) &&
    columns.filter((other) => plain(other.name) === plain(name)).length === 1;
  return isClear ? name : String(position);
}
