/** Characters in a line: room for a million numbers typed on one. */
export const MAX_LINE_LENGTH = 32_000_000;
/** Characters in a quoted cell that runs over several lines. */
export const MAX_QUOTED_LENGTH = 1_000_000;
export const MAX_COLUMNS = 100_000;
export const MAX_VALUES = 100_000_000;
