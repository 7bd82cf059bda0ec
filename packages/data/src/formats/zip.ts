import { ParetianError, type Warning } from '@paretian/core';
import { unzipSync } from 'fflate';
import { MAX_HELD_BYTES } from '../limits.js';
import { quote, quoteAll } from '../text.js';
import { Checksum } from './checksum.js';
import { checkUnpacked, damaged } from './damage.js';

const NAME = 'The zip file or workbook';
/** An entry in a zip file's directory: its signature, and where it holds the checksum. */
const ENTRY = { signature: 0x02014b50, checksumAt: 16 };
const OTHER_DOCUMENT = /^(?:mimetype|\[Content_Types\]\.xml)$/i;
const LITTER = /\/$|(?:^|\/)(?:__MACOSX\/|\.[^./]|Thumbs\.db$|desktop\.ini$|_SUCCESS$)/i;
const PROSE =
  /(?:^|[/_ -])(?:read[_ -]?me[^/]*|(?:licen[cs]e|copying|notice|changelog|citation)(?:\.txt)?)$|\.(?:md|rst|pdf|html?|docx?|rtf|png|jpe?g)$/i;

const plainPath = (name: string) => name.replaceAll('\\', '/');

/** The bytes of the one table in a zip file; nothing if the zip file is itself an xlsx workbook. */
export function tableInZip(zip: Uint8Array, notes: Warning[]): Uint8Array | undefined {
  try {
    const names: string[] = [];
    unzipSync(zip, { filter: ({ name }) => names.push(plainPath(name)) < 0 });
    if (names.some((name) => name.toLowerCase() === 'xl/workbook.xml')) return undefined;
    const files = names.filter((name) => !LITTER.test(name));
    const tables = files.filter((name) => !PROSE.test(name));
    if (tables.length === 0 || names.some((name) => OTHER_DOCUMENT.test(name))) {
      throw new ParetianError(
        'invalid-data',
        'This is a zip file, but neither an xlsx workbook nor a packed table. Save the table as xlsx or CSV.',
      );
    }
    if (tables.length > 1) {
      throw new ParetianError(
        'invalid-data',
        `The zip file holds several tables: ${quoteAll(tables)}. Unpack it, and name one.`,
      );
    }
    if (files.length > 1) {
      const others = quoteAll(files.filter((name) => name !== tables[0]));
      notes.push({
        code: 'files-ignored',
        message: `Read ${quote(tables[0])} from the zip file, and ignored ${others}.`,
      });
    }
    return entryOf(zip, tables[0], NAME);
  } catch (error) {
    throw damaged(NAME, error);
  }
}

/** An entry never unpacks to more than its stated size, so the limit is checked before any work. */
export function entryOf(zip: Uint8Array, path: string | undefined, what: string): Uint8Array {
  const entries = unzipSync(zip, {
    filter({ name, size, originalSize }) {
      if (plainPath(name).toLowerCase() !== path?.toLowerCase()) return false;
      checkUnpacked(what, size, originalSize, MAX_HELD_BYTES);
      return true;
    },
  });
  const entry = Object.values(entries).at(0);
  if (entry && !listsChecksum(zip, entry)) throw new Error('a checksum does not match');
  return entry ?? new Uint8Array(0);
}

/** fflate does not verify checksums, and a damaged entry may unpack to other numbers. */
function listsChecksum(zip: Uint8Array, entry: Uint8Array): boolean {
  const { crc } = new Checksum().add(entry);
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  for (let at = zip.length - ENTRY.checksumAt - 4; at >= 0; at--) {
    const isEntry = view.getUint32(at, true) === ENTRY.signature;
    if (isEntry && view.getInt32(at + ENTRY.checksumAt, true) === crc) return true;
  }
  return false;
}
