import { ZipPassThrough } from 'fflate';

/** The CRC-32 of zip and gzip. fflate computes it only for an entry that it writes. */
export class Checksum {
  crc = 0;
  length = 0;
  private readonly entry = new ZipPassThrough('');

  constructor() {
    this.entry.ondata = () => undefined;
  }

  add(bytes: Uint8Array): this {
    this.entry.push(bytes, true);
    this.crc = this.entry.crc | 0;
    this.length += bytes.length;
    return this;
  }
}
