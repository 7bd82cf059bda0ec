import { ParetianError } from '@paretian/core';

const GENERAL_ONLY = { [Symbol.for('paretian.data.generalOnly')]: true };

/** As text, all that a reading gives or throws: as usual, and with the general reader alone. */
export function bothWays(read: (options: object) => Promise<unknown>): Promise<string[]> {
  const shown = (_: string, value: unknown) => {
    if (value instanceof Error) return value.message;
    if (!(value instanceof Float64Array || value instanceof Uint32Array)) return value;
    return Array.from(value, (number) => (Object.is(number, -0) ? '-0' : number)).join();
  };
  return Promise.all(
    [{}, GENERAL_ONLY].map((options) =>
      read(options).then(
        (result) => JSON.stringify(result, shown),
        (error: unknown) => {
          if (error instanceof ParetianError) return `refused: ${error.code} ${error.message}`;
          throw error;
        },
      ),
    ),
  );
}
