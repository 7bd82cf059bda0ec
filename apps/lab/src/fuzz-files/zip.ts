// Just enough of the zip format (PKWARE's APPNOTE, 4.3) to change the parts of a sample workbook.
import { crc32, deflateRawSync, inflateRawSync } from 'node:zlib';

const [PART, ENTRY, END] = [0x04034b50, 0x02014b50, 0x06054b50];

/** The parts of a sound, deflated archive that has no comment. */
export function unzip(zip: Buffer): Record<string, string> {
  const parts: Record<string, string> = {};
  const short = (at: number) => zip.readUInt16LE(at);
  for (let at = zip.readUInt32LE(zip.length - 6); zip.readUInt32LE(at) === ENTRY;) {
    const header = zip.readUInt32LE(at + 42);
    const start = header + 30 + short(header + 26) + short(header + 28);
    const name = zip.toString('utf8', at + 46, at + 46 + short(at + 28));
    parts[name] = inflateRawSync(zip.subarray(start, start + zip.readUInt32LE(at + 20))).toString();
    at += 46 + short(at + 28) + short(at + 30) + short(at + 32);
  }
  return parts;
}

export function zip(parts: Record<string, string>): Buffer {
  let body = Buffer.alloc(0);
  let directory = Buffer.alloc(0);
  for (const [path, text] of Object.entries(parts)) {
    const [name, plain, packed] = [Buffer.from(path), Buffer.from(text), deflateRawSync(text)];
    const version = shorts(20);
    const facts = [version, shorts(0, 8, 0, 0), longs(crc32(plain), packed.length, plain.length)];
    const header = Buffer.concat([...facts, shorts(name.length, 0)]);
    const place = [shorts(0, 0, 0), longs(0, body.length)];
    directory = Buffer.concat([directory, longs(ENTRY), version, header, ...place, name]);
    body = Buffer.concat([body, longs(PART), header, name, packed]);
  }
  const count = Object.keys(parts).length;
  const end = [shorts(0, 0, count, count), longs(directory.length, body.length), shorts(0)];
  return Buffer.concat([body, directory, longs(END), ...end]);
}

const shorts = (...values: number[]) => Buffer.from(values.flatMap((v) => [v & 255, v >>> 8]));
const longs = (...values: number[]) => shorts(...values.flatMap((v) => [v & 0xffff, v >>> 16]));
