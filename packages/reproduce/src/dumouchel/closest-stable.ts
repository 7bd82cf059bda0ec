// To compute the recomputed values again, run: python3 scripts/dumouchel.py
import { dumouchel } from '@paretian/laws';
import { chiSquareSf } from '@paretian/numerics';
import { closestStable } from '@paretian/stable-params';
import { cannotRecompute, compare } from '../compare.js';
import type { Cell, Table } from '../types.js';
import { alphaError, SYMMETRIC } from './symmetric.js';

const SIZE = 1000;
const DEGREES_OF_FREEDOM = 10;

const FINITE_SUM =
  'The paper fits by a finite sum, where we integrate over the whole line. Its alpha is within ' +
  '0.01 of ours, its scale about 0.004 less, and its stable quantiles within 3%.';
const CLOSED_FORM = 'A misprint: this quantile has a closed form.';
const OWN_FIT = 'A misprint: even the printed alpha and scale give 8.86 and 26.22.';
const LAST_DIGIT = 'The printed value is off by one in its last digit.';
const NO_INTERVALS = 'The paper does not give the 13 intervals of its chi-square test.';

interface Row {
  readonly label: string;
  readonly gamma: number;
  readonly noncentrality: string;
  readonly pValue: string;
  /** Alpha, its standard error, the scale, then the Pareto and stable quantiles at each level. */
  readonly printed: readonly string[];
  readonly recomputed: readonly string[];
  readonly misprints?: Readonly<Partial<Record<string, string>>>;
}

const ROWS: readonly Row[] = [
  {
    label: '0',
    gamma: 0,
    noncentrality: '5.6',
    pValue: '0.11',
    printed: ['1.86', '0.04', '0.711', '3.3', '3.4', '4.3', '7.0'],
    recomputed: ['1.8671', '0.0390', '0.7154', '3.267', '3.385', '4.322', '6.823'],
  },
  {
    label: '0.2',
    gamma: 0.2,
    noncentrality: '4.6',
    pValue: '0.15',
    printed: ['1.71', '0.05', '0.694', '4.3', '4.9', '6.8', '12.0'],
    recomputed: ['1.7123', '0.0472', '0.6973', '4.267', '4.930', '6.753', '11.952'],
  },
  {
    label: '0.5',
    gamma: 0.5,
    noncentrality: '1.9',
    pValue: '0.29',
    printed: ['1.54', '0.05', '0.674', '6.1', '7.3', '16.2', '20.2'],
    recomputed: ['1.5370', '0.0488', '0.6781', '7.076', '7.401', '16.206', '20.586'],
    misprints: { 'Pareto 0.995': CLOSED_FORM },
  },
  {
    label: '2/3',
    gamma: 2 / 3,
    noncentrality: '2.9',
    pValue: '0.23',
    printed: ['1.46', '0.05', '0.667', '9.9', '9.4', '28.9', '28.1'],
    recomputed: ['1.4572', '0.0481', '0.6706', '9.874', '8.975', '28.840', '26.621'],
    misprints: {
      'stable 0.995': OWN_FIT,
      'stable 0.999': OWN_FIT,
      'Pareto 0.999': LAST_DIGIT,
    },
  },
  {
    label: '1',
    gamma: 1,
    noncentrality: '11.1',
    pValue: '0.02',
    printed: ['1.32', '0.04', '0.656', '21.2', '12.8', '104.4', '42.8'],
    recomputed: ['1.3200', '0.0453', '0.6601', '21.150', '12.921', '104.371', '43.328'],
    misprints: { 'standard error': LAST_DIGIT, 'Pareto 0.995': LAST_DIGIT },
  },
];

/** Table 2: the stable laws closest to laws with a normal centre and generalized Pareto tails. */
export function closestStableTable(): Table {
  return {
    title: 'Table 2: the stable law closest to a law with a normal centre and Pareto tails',
    note:
      'Nothing here is simulated, so a cell agrees only if it rounds to the printed digits. The ' +
      'row printed as 0.67 is 2/3. P follows from the printed noncentrality.',
    cells: ROWS.flatMap(cellsOf),
  };
}

function cellsOf(given: Row): Cell[] {
  const { gamma, noncentrality, pValue, printed, recomputed, misprints } = given;
  const row = `gamma ${given.label}`;
  const target = dumouchel({ gamma });
  const { law } = closestStable(target, SYMMETRIC);
  const values = {
    alpha: law.alpha,
    'standard error': alphaError(law.alpha, SIZE),
    scale: law.scale,
    'Pareto 0.995': target.quantile(0.995),
    'stable 0.995': law.quantile(0.995),
    'Pareto 0.999': target.quantile(0.999),
    'stable 0.999': law.quantile(0.999),
  };
  const level = chiSquareSf(DEGREES_OF_FREEDOM + Number(noncentrality), DEGREES_OF_FREEDOM);
  return [
    ...Object.entries(values).map(([column, value], i) =>
      compare({
        row,
        column,
        printed: printed[i],
        ours: { value },
        recomputed: recomputed[i],
        reason: misprints?.[column] ?? FINITE_SUM,
      }),
    ),
    cannotRecompute({ row, column: 'noncentrality', printed: noncentrality, reason: NO_INTERVALS }),
    compare({ row, column: 'P', printed: pValue, ours: { value: level } }),
  ];
}
