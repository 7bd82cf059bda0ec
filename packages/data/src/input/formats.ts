import { ParetianError } from '@paretian/core';

const SAVE = 'Save the table as CSV';
const UNPACK = 'Unpack it first';

/** Each: how the file starts, with one character a byte; what it is; what to do. */
const SIGNATURES = [
  ['PK\x03\x04', 'an xlsx or other zip file', SAVE],
  ['\xd0\xcf\x11\xe0', 'an xls or a password-protected workbook', SAVE],
  ['PAR1\x15', 'a Parquet file', SAVE],
  ['ARROW1', 'an Arrow file', SAVE],
  ['SQLite format 3', 'an SQLite database', SAVE],
  ['%PDF-', 'a PDF file', SAVE],
  ['\x1f\x8b', 'a gzip file', UNPACK],
  ['\xfd7zXZ', 'an xz file', UNPACK],
  ['\x28\xb5\x2f\xfd', 'a Zstandard file', UNPACK],
  ['\xff\xfe\0\0', 'UTF-32 text', 'Save it as UTF-8'],
  ['\0\0\xfe\xff', 'UTF-32 text', 'Save it as UTF-8'],
] as const;

const JSON_START = /^\s*(?:\{\s*["}]|\[\s*(?:[[{"\]]|null|-?\d[\d.eE+-]*\s*(?:,|\]\s*$)))/;
const MARKUP_START = /^\s*<(?:!doctype|\?xml|html|table)/i;

/** Refuses a file whose first bytes belong to another format. */
export function checkSignature(start: Uint8Array): void {
  const bytes = String.fromCharCode(...start.subarray(0, 16));
  const match = SIGNATURES.find(([signature]) => bytes.startsWith(signature));
  if (match) throw unsupported(match[1], match[2]);
}

/** Refuses text that is not a table. */
export function checkOpening(start: string): void {
  if (JSON_START.test(start)) throw unsupported('JSON', SAVE);
  if (MARKUP_START.test(start)) throw unsupported('HTML or XML', SAVE);
}

function unsupported(format: string, remedy: string): ParetianError {
  return new ParetianError(
    'invalid-data',
    `This is ${format}, which cannot be read: only delimited text, such as CSV, can. ${remedy}.`,
  );
}
