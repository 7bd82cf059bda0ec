import type { StudyRow } from '@paretian/study';
import { cannotRecompute, compare } from '../compare.js';
import type { Cell, Measured, Table } from '../types.js';
import { COLUMNS, type Column } from './columns.js';
import { TABLE_4_1, TABLE_4_2, TABLE_4_3 } from './printed.js';
import {
  RECOMPUTED_ALPHA,
  RECOMPUTED_LOCATION,
  RECOMPUTED_SCALE,
  type Recomputed,
} from './recomputed.js';

export const PAPER_REPLICATIONS = 1000;

type Quantity = 'alpha' | 'location' | 'scale';

/** What the study found for a quantity on the law of this alpha and scale. */
type RowOf = (alpha: number, scale: number, quantity: Quantity) => StudyRow | undefined;

interface Design {
  readonly title: string;
  readonly note: string;
  readonly quantity: Quantity;
  readonly printed: readonly string[];
  readonly recomputed: Recomputed;
  /** Columns that the paper lacks. */
  readonly added: readonly Column[];
  /** Printed columns that have no expectation, and why. */
  readonly divergent?: { readonly columns: readonly Column[]; readonly reason: string };
  /** What a disagreement in this cell is put down to. */
  readonly reason?: (alpha: number, column: Column) => string | undefined;
}

const PRINTED_COLUMNS = [
  'mean',
  'abs bias',
  'mse',
  'lower',
  'upper',
  'length',
  'coverage',
] as const;

const OTHER_K =
  'The printed intervals are wider than the stated formula gives at the k of Table 4.1. The paper ' +
  'gives no range for k; a lower one comes closer at alpha 1.2 and 1.3, and none tried fits 1.5.';

const MISPRINTED_LENGTH =
  'The printed lengths at alpha 1.2 contradict the ends beside them, which give 0.084, 0.436 and ' +
  '0.863. Ours are shorter than those too.';

const WIDE_INTERVAL =
  'On stable data the formula overstates the error of the mean, 1.5 times at alpha 1.5, so that ' +
  'the interval covers 98% in a separate implementation too. The paper gives no range for k.';

const NO_ERROR =
  'In this run a few samples decide the mean, so it has no standard error to be judged by.';

const DESIGNS: readonly Design[] = [
  {
    title: "Table 4.1: Hill's alpha",
    note:
      'The paper states neither the level nor a range for the Reiss-Thomas k. We use 95% and 60 to ' +
      '300, which were identified from this table on other samples: it is no independent check of them.',
    quantity: 'alpha',
    printed: TABLE_4_1,
    recomputed: RECOMPUTED_ALPHA,
    added: [],
  },
  {
    title: "Table 4.2: Peng's mean",
    note: 'With the lower tail as printed. Coverage is among the samples that have an interval.',
    quantity: 'location',
    printed: TABLE_4_2,
    recomputed: RECOMPUTED_LOCATION,
    added: ['median', 'median error', 'median length', 'no interval'],
    divergent: {
      columns: ['mean', 'abs bias', 'mse', 'lower', 'upper', 'length'],
      reason:
        "The mean and its interval have poles where a tail's alpha is 1, so their averages do not " +
        'converge: at alpha 1.2, ten runs gave an mse from 5.6 to 2,228. Read the medians.',
    },
    reason: () => WIDE_INTERVAL,
  },
  {
    title: 'Table 4.3: the scale',
    note: "Over the samples in which Hill's alpha is below 2.",
    quantity: 'scale',
    printed: TABLE_4_3,
    recomputed: RECOMPUTED_SCALE,
    added: ['median', 'median error', 'no interval'],
    divergent: {
      columns: ['mse'],
      reason: "The scale has a pole where Hill's alpha is 2, and no finite mse. Read the medians.",
    },
    reason(alpha, column) {
      if (column === 'mean' || column === 'abs bias') return undefined;
      return alpha === 1.2 && column === 'length' ? MISPRINTED_LENGTH : OTHER_K;
    },
  },
];

/** Tables 4.1 to 4.3. */
export function tables(rowOf: RowOf, replications: number): Table[] {
  return DESIGNS.map((design) => ({
    title: design.title,
    note: `${replications} samples of 3,000 values a row. ${design.note}`,
    layout: 'grid',
    cells: design.printed.flatMap((line) => rowCells(design, line, rowOf, replications)),
  }));
}

function rowCells(design: Design, line: string, rowOf: RowOf, replications: number): Cell[] {
  const { quantity, divergent } = design;
  const [alphaText, scaleText, ...printedValues] = line.split(' ');
  const [alpha, scale] = [Number(alphaText), Number(scaleText)];
  const row = `alpha ${alpha}, scale ${scale}`;
  const found = rowOf(alpha, scale, quantity);
  return [...PRINTED_COLUMNS, ...design.added].map((column, index) => {
    const printed = printedValues.at(index);
    if (divergent?.columns.includes(column)) {
      return cannotRecompute({ row, column, printed, reason: divergent.reason });
    }
    const ours = found && COLUMNS[column](found);
    if (ours && ours.standardError === undefined) {
      return cannotRecompute({
        row,
        column,
        printed,
        ours: { value: ours.value },
        reason: NO_ERROR,
      });
    }
    const unit = quantity === 'alpha' || column === 'coverage' ? 1 : scale;
    return compare({
      row,
      column,
      printed,
      ours,
      ...(column === 'coverage' && { shareOf: replications }),
      paperError: { ours: replications, paper: PAPER_REPLICATIONS },
      recomputed: rescaled(design.recomputed[alpha]?.[column], unit),
      reason: printed === undefined ? undefined : design.reason?.(alpha, column),
    });
  });
}

function rescaled(pair: readonly [number, number] | undefined, unit: number): Measured | undefined {
  return pair && { value: unit * pair[0], standardError: unit * pair[1] };
}
