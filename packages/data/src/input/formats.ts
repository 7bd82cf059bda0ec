import { ParetianError } from '@paretian/core';

const SAVE = 'Save the table as CSV or xlsx';
const CHOOSE = 'Choose the file that holds the numbers';
const UNPACK = 'Unpack it first';

/** Each: how the file starts, with one character a byte and `?` for any; what it is; what to do. */
const SIGNATURES = [
  ['\xd0\xcf\x11\xe0', 'an xls or a password-protected workbook', SAVE],
  ['ARROW1', 'an Arrow file', SAVE],
  ['SQLite format 3', 'an SQLite database', SAVE],
  ['%PDF-', 'a PDF file', SAVE],
  ['\x89PNG', 'a PNG image', CHOOSE],
  ['\xff\xd8\xff', 'a JPEG image', CHOOSE],
  ['GIF87a', 'a GIF image', CHOOSE],
  ['GIF89a', 'a GIF image', CHOOSE],
  ['II*\0', 'a TIFF image', CHOOSE],
  ['MM\0*', 'a TIFF image', CHOOSE],
  ['BM????\0\0\0\0', 'a BMP image', CHOOSE],
  ['RIFF????WEBP', 'a WebP image', CHOOSE],
  ['RIFF????WAVE', 'a WAV recording', CHOOSE],
  ['RIFF????AVI ', 'an AVI video', CHOOSE],
  ['\0\0\0?ftyp', 'a video, a recording or a photo (MP4, MOV or HEIC)', CHOOSE],
  ['ID3?\0', 'an MP3 recording', CHOOSE],
  ['OggS\0', 'an Ogg recording', CHOOSE],
  ['\x7fELF', 'a program', CHOOSE],
  ['MZ\x90\0', 'a program', CHOOSE],
  ['\xcf\xfa\xed\xfe', 'a program', CHOOSE],
  ['\x89HDF', 'an HDF5 or NetCDF file', SAVE],
  ['CDF\x01', 'a NetCDF file', SAVE],
  ['CDF\x02', 'a NetCDF file', SAVE],
  ['\x93NUMPY', 'a NumPy array', SAVE],
  ['MATLAB ?.? MAT-', 'a MATLAB file', SAVE],
  ['$FL2@(#)', 'an SPSS file', SAVE],
  ['<stata_dta>', 'a Stata file', SAVE],
  ['RDX?\nX\n', 'an R data file', SAVE],
  ['X\n\0\0\0', 'an R data file', SAVE],
  ['Rar!\x1a', 'a RAR file', UNPACK],
  ['\x1f\x8b', 'a file packed with gzip many times', UNPACK],
  ['PK\x03\x04', 'a file packed with zip many times', UNPACK],
  ['BZh91AY', 'a bzip2 file', UNPACK],
  ['7z\xbc\xaf', 'a 7-Zip file', UNPACK],
  ['\xfd7zXZ', 'an xz file', UNPACK],
  ['\x28\xb5\x2f\xfd', 'a Zstandard file', UNPACK],
  ['\xff\xfe\0\0', 'UTF-32 text', 'Save it as UTF-8'],
  ['\0\0\xfe\xff', 'UTF-32 text', 'Save it as UTF-8'],
] as const;

const JSON_START = /^\s*(?:\{\s*["}]|\[\s*(?:[[{"\]]|null|NaN|-?\d[\d.eE+-]*\s*(?:,|\]\s*$)))/;
const MARKUP_START = /^\s*<(?:!doctype|\?xml|html|table)/i;

/** The binary format that these first bytes announce, if it is one that can be read. */
export function containerOf(start: readonly number[]): 'gzip' | 'zip' | 'parquet' | undefined {
  const bytes = String.fromCharCode(...start);
  if (bytes.startsWith('\x1f\x8b')) return 'gzip';
  if (bytes.startsWith('PK\x03\x04')) return 'zip';
  return bytes.startsWith('PAR1\x15') ? 'parquet' : undefined;
}

export function startsAsJson(start: string): boolean {
  return JSON_START.test(withoutWrapping(start));
}

/** A comment, or Markdown's fence. No line of JSON starts like this. */
const WRAPPING = /^(?:\/\/|#|```).*/gm;

/** JSON without the lines that people put around it, which are left empty. */
export function withoutWrapping(text: string): string {
  return text.replace(WRAPPING, '');
}

/** Refuses a file whose first bytes belong to another format. */
export function checkSignature(start: Uint8Array): void {
  const bytes = String.fromCharCode(...start.subarray(0, 16));
  const match = SIGNATURES.find(([signature]) =>
    Array.from(signature).every((byte, at) => byte === '?' || byte === bytes[at]),
  );
  if (match) throw unsupported(match[1], match[2]);
}

/** Refuses text that is not a table. */
export function checkOpening(start: string): void {
  if (MARKUP_START.test(start)) throw unsupported('HTML or XML', SAVE);
}

function unsupported(format: string, remedy: string): ParetianError {
  return new ParetianError(
    'invalid-data',
    `This is ${format}, which cannot be read: only delimited text, JSON, logs, xlsx, Parquet, gzip and zip can. ${remedy}.`,
  );
}
