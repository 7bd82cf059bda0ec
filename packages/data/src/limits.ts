/** Characters in a line: room for a million numbers typed on one. */
export const MAX_LINE_LENGTH = 32_000_000;
/** Characters in a quoted cell that runs over several lines. */
export const MAX_QUOTED_LENGTH = 1_000_000;
export const MAX_COLUMNS = 100_000;
/** Cells that the first rows may lack, where they lack most: each is held as an empty one. */
export const MAX_ABSENT_CELLS = 5_000_000;
export const MAX_VALUES = 100_000_000;
/** Characters in a JSON document, which is parsed whole. JSON Lines are streamed. */
export const MAX_JSON_LENGTH = 250_000_000;
/** Bytes held at once: a part of a workbook, or a workbook or Parquet file that comes as a stream. */
export const MAX_HELD_BYTES = 1_000_000_000;
export const MAX_UNPACKED_BYTES = 50_000_000_000;
/** Tables pack to a tenth or so. A large file that packs this much better is one row repeated. */
export const MAX_PACKING_RATIO = 500;
export const PACKING_RATIO_FROM_BYTES = 20_000_000;
