import { ParetianError } from '@paretian/core';
import { pass } from '../advice.js';
import { chooseColumn } from '../table/choose.js';
import type { Table, TableColumn } from '../table/table.js';
import { quoteAll } from '../text.js';

/** The column that an option other than `column` names. An error's advice is about that option. */
export function columnFor(
  option: 'by' | 'where' | 'dateColumn' | 'beside',
  table: Table,
  wanted: string | number,
): TableColumn {
  try {
    return chooseColumn(table, wanted, []);
  } catch (error) {
    if (!(error instanceof ParetianError)) throw error;
    const names = quoteAll(table.columns.map(({ name }) => name));
    if (option === 'beside') {
      throw new ParetianError(error.code, `${error.finding} The columns are ${names}.`);
    }
    const periods = option === 'by' ? ', or with year or month' : '';
    throw new ParetianError(error.code, error.finding, {
      advice: [
        pass(option, undefined, `with a position or one of ${names}${periods}`),
        ...error.advice.filter((advice) => advice.option !== 'column'),
      ],
    });
  }
}
