import type { CompressionCodec, Compressors } from 'hyparquet';
// This module may change in any version of hyparquet, so package.json pins it.
import { decompressPage } from 'hyparquet/src/datapage.js';
import { snappyUncompressor } from 'hysnappy';

/** Unpacks a page to its stated size. */
export type Unpack = (packed: Uint8Array, size: number) => Uint8Array;

let usual: Compressors | undefined;

/** Most files use Snappy, and the other codecs take longer to load than a column to read. */
export async function unpackerOf(codec: CompressionCodec): Promise<Unpack> {
  const compressors =
    codec === 'SNAPPY' || codec === 'UNCOMPRESSED'
      ? (usual ??= { SNAPPY: snappyUncompressor() })
      : (await import('hyparquet-compressors')).compressors;
  // The dictionary of a column without values is empty, which the LZ4 decoder takes for damage.
  return (packed, size) =>
    size === 0 ? new Uint8Array(0) : decompressPage(packed, size, codec, compressors);
}
