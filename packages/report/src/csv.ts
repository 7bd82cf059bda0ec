import { printable } from './text/layout.js';

export type Field = string | number | undefined;

export const csvLine = (fields: readonly Field[]) => fields.map(csvField).join(',');

function csvField(field: Field = ''): string {
  if (typeof field === 'number') return String(field);
  // A spreadsheet runs a cell that starts like a formula, and in some countries splits at ";".
  const text = printable(field).replace(/(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
