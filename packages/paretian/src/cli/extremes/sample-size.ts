import { ParetianError, type Warning } from '@paretian/core';
import type { Column } from '@paretian/data';

/** The reader's note that a file gives the size of the sample from which it was selected. */
const statesSampleSize = ({ code }: Warning): boolean =>
  code === 'largest-only' || code === 'largest-not-finite';

/** Refuses a `--largest-of` that the file contradicts, and otherwise drops the note that asks for it. */
export function checkSampleSize(column: Column, largestOf: number): Column {
  const { values, rowsSkipped } = column;
  const refusal = (message: string) => new ParetianError('invalid-option', message);
  if (values.length > largestOf) {
    throw refusal(
      `--largest-of is the size of the whole sample, so it cannot be ${largestOf}: the file alone has ${values.length} values.`,
    );
  }
  const note = column.warnings.find(statesSampleSize);
  const stated = note?.advice?.at(0)?.value;
  if (typeof stated !== 'number') return column;
  // SQL's count leaves out NULL, but not NaN or infinities.
  const finite = stated - rowsSkipped;
  if (note?.code === 'largest-not-finite' && largestOf !== finite) {
    throw refusal(
      `The file gives the sample size as ${stated}, but ${rowsSkipped} of its rows are NaN, infinite or missing, and SQL counts NaN. ` +
        `Put WHERE abs(x) < 1e308 in both the count and the selection, or pass --largest-of ${finite} if the count includes just these rows.`,
    );
  }
  if (largestOf !== stated && largestOf !== finite) {
    throw refusal(
      `--largest-of ${largestOf} contradicts the file, which gives the sample size as ${stated}. ` +
        `Pass --largest-of ${stated}, or remove that column if it means something else.`,
    );
  }
  const warnings = column.warnings.filter((warning) => warning !== note);
  return { ...column, warnings };
}
