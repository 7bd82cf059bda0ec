import { ParetianError } from '@paretian/core';
import type { FileSource } from './input/bytes.js';
import type { ReadControl } from './input/progress.js';
import { withFile, type FileFormat } from './open-file.js';
import { resolveSettings, type ReadOptions } from './options.js';
import { plausibleColumns } from './table/choose.js';
import { printable } from './text.js';

/** How {@link inspectFile} reads the layout: as `readColumn` does, but with no column to choose. */
export type InspectOptions = Omit<ReadOptions, 'column'>;

/** What a file offers to read. */
export interface FileContents {
  /** The format, told from the content. */
  format: FileFormat;
  /** The names of a workbook's sheets; empty for other formats. */
  sheets: string[];
  /** The sheet whose columns are listed. Where it is unclear, there is none and no column either. */
  sheet: string | undefined;
  /** Empty where the file is one list of numbers. */
  columns: {
    /** Its heading, with control characters spelled out. */
    name: string;
    /** From 1: a value for the `column` option that is never ambiguous. */
    position: number;
    /** Whether it holds numbers that are not row numbers, identifiers or dates. */
    plausible: boolean;
  }[];
}

/**
 * Lists the sheets and columns of a file from its first rows, for a form in which users choose.
 *
 * @throws What `readColumn` throws about the format or the layout.
 * @example
 * ```ts
 * import { inspectFile } from '@paretian/data';
 *
 * const { columns } = await inspectFile('id,paid,reserved\n1,5.5,2\n2,7,3\n');
 * columns.filter(({ plausible }) => plausible).map(({ name }) => name); // ['paid', 'reserved']
 * ```
 */
export async function inspectFile(
  source: FileSource,
  options: InspectOptions = {},
  control: ReadControl = {},
): Promise<FileContents> {
  const settings = resolveSettings(options);
  if (settings.column !== undefined) {
    const message = 'inspectFile lists every column, so it has no option "column".';
    throw new ParetianError('invalid-option', message);
  }
  return withFile(source, settings, [], control, async (file) => {
    const { format, sheets = [], sheet } = file;
    const table =
      format === 'xlsx' && sheet === undefined ? undefined : (await file.open()).table();
    const plausible = new Set(table && plausibleColumns(table));
    const columns = (table?.columns ?? []).map((column) => ({
      name: printable(column.name),
      position: column.index + 1,
      plausible: plausible.has(column),
    }));
    return { format, sheets, sheet, columns };
  });
}
