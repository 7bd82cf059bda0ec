import type { Warning } from '@paretian/core';
import type { Reading, Rows } from './column/reader.js';
import type { OpenSettings } from './column/table-reader.js';
import type { FileSource } from './input/bytes.js';
import type { ReadControl } from './input/progress.js';
import { withFile } from './open-file.js';

/** Reads a file once. It gives groups where the settings have `by`, and rows where they do not. */
export function readRows<Read extends Reading = Rows>(
  source: FileSource,
  settings: OpenSettings,
  notes: Warning[],
  control: ReadControl,
): Promise<Read> {
  return withFile(source, settings, notes, control, async (file) =>
    (await file.open()).read(),
  ) as Promise<Read>;
}
