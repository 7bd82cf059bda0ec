import { useRef } from 'preact/hooks';
import { linearAxis, logAxis, ticksAcross, type AxisScale } from '../law/axes.js';
import { useWidth } from '../shared/use-width.js';
import type { SpreadRow } from './follow-study.js';

const ROW_HEIGHT = 46;
const LETTER_WIDTH = 7.5;
const MARGIN = { side: 14, top: 4, bottom: 42 };
/** Below this alpha the variance is infinite. */
const VARIANCE_BOUND = 2;

/** Each estimator's estimates as a box, against the truth. */
export function SpreadChart({ rows, quantity }: { rows: readonly SpreadRow[]; quantity: string }) {
  const holder = useRef<HTMLDivElement>(null);
  const outerWidth = Math.max(240, useWidth(holder));
  const namesWidth = LETTER_WIDTH * Math.max(...rows.map(({ estimator }) => estimator.length + 2));
  // Names stand beside the boxes where there is room, and above them otherwise.
  const isBeside = namesWidth < outerWidth / 3;
  const left = MARGIN.side + (isBeside ? namesWidth : 0);
  const width = outerWidth - left - MARGIN.side;
  const height = rows.length * ROW_HEIGHT;
  const bound = quantity === 'alpha' ? [VARIANCE_BOUND] : [];
  const marked = rows.flatMap(({ spread = [], truth = NaN }) => [...spread, truth]);
  const { axis, isLog } = axisOf([...marked, ...bound].filter(Number.isFinite));
  const across = (value: number) => width * axis.place(value);

  return (
    <div class="spreads" ref={holder}>
      <ul class="legend">
        <li class="box">Median, middle 50% and middle 90%</li>
        {rows.some(({ truth }) => Number.isFinite(truth)) && <li class="truth">Truth</li>}
        {bound.length > 0 && <li class="bound">2, the bound of a finite variance</li>}
      </ul>
      <svg
        role="img"
        aria-label={`The estimates of ${quantity} against the truth. The table has the figures.`}
        height={height + MARGIN.top + MARGIN.bottom}
      >
        <g transform={`translate(${left} ${MARGIN.top})`}>
          {ticksAcross(axis, width).map(({ value, label }) => (
            <g key={value} transform={`translate(${across(value)} 0)`}>
              <line class="grid" y2={height} />
              <text y={height + 17} text-anchor="middle">
                {label}
              </text>
            </g>
          ))}
          {bound.map((at) => (
            <line key={at} class="bound" x1={across(at)} x2={across(at)} y2={height} />
          ))}
          {rows.map((row, i) => (
            <g key={row.estimator} transform={`translate(0 ${i * ROW_HEIGHT})`}>
              <Box row={row} across={across} width={width} y={isBeside ? 23 : 31} />
              <text class="name" x={-left} y={isBeside ? 27 : 16}>
                {row.estimator}
              </text>
            </g>
          ))}
          <text x={width / 2} y={height + 37} text-anchor="middle">
            {isLog ? `${quantity} (log scale)` : quantity}
          </text>
        </g>
      </svg>
    </div>
  );
}

interface BoxProps {
  row: SpreadRow;
  across: (value: number) => number;
  width: number;
  y: number;
}

function Box({ row, across, width, y }: BoxProps) {
  const { spread, median, truth = NaN } = row;
  const [least, low, high, most] = spread?.map(across) ?? [];
  return (
    <>
      {Number.isFinite(truth) && (
        <line class="truth" x1={across(truth)} x2={across(truth)} y2={ROW_HEIGHT} />
      )}
      {truth === Infinity && (
        <text class="beyond" x={width} y={y - 12} text-anchor="end">
          truth is ∞ →
        </text>
      )}
      {!spread && <text y={y + 4}>no answer</text>}
      {spread && median && (
        <g class="box">
          <line x1={least} x2={most} y1={y} y2={y} />
          <rect x={low} width={Math.max(1, high - low)} y={y - 7} height={14} rx={2} />
          <circle cx={across(median.value)} cy={y} r={3.5} />
        </g>
      )}
    </>
  );
}

/** One wild estimator would squeeze the others into a dot on a linear axis. */
function axisOf(values: readonly number[]): { axis: AxisScale; isLog: boolean } {
  if (values.length === 0) return { axis: linearAxis(0, 1), isLog: false };
  const [least, most] = [Math.min(...values), Math.max(...values)];
  if (least > 0 && most > 10 * least) {
    const room = most ** 0.04 / least ** 0.04;
    return { axis: logAxis(least / room, most * room), isLog: true };
  }
  const room = Math.max(0.05 * (most - least), 1e-3 * Math.abs(most)) || 1;
  return { axis: linearAxis(least - room, most + room), isLog: false };
}
