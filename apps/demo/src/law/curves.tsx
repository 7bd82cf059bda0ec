import { useRef } from 'preact/hooks';
import { ticksAcross, type AxisScale } from './axes.js';
import { useWidth } from '../shared/use-width.js';

export interface Curve {
  /** Also its class, which gives its colour. */
  name: string;
  label: string;
  y: Float64Array;
}

interface CurvesProps {
  description: string;
  x: Float64Array;
  /** The first is drawn on top. */
  curves: readonly Curve[];
  xAxis: AxisScale & { label: string };
  yAxis: AxisScale & { label: string };
}

const MARGIN = { left: 46, right: 16, top: 26, bottom: 42 };

/** Plain SVG, light enough to follow a slider. */
export function Curves({ description, x, curves, xAxis, yAxis }: CurvesProps) {
  const holder = useRef<HTMLDivElement>(null);
  const outerWidth = Math.max(240, useWidth(holder));
  const width = outerWidth - MARGIN.left - MARGIN.right;
  const height = Math.round(Math.min(300, Math.max(170, 0.66 * width)));
  const across = (value: number) => width * xAxis.place(value);
  // What is off the chart is clipped; a probability of 0 has no finite place on a log axis.
  const down = (value: number) => height * (1 - Math.min(50, Math.max(-50, yAxis.place(value))));
  const pathOf = (y: Float64Array) =>
    `M${Array.from(y, (value, i) => `${across(x[i]).toFixed(1)},${down(value).toFixed(1)}`).join('L')}`;

  return (
    <div class="curves" ref={holder}>
      <ul class="legend">
        {curves.map(({ name, label }) => (
          <li key={name} class={name}>
            {label}
          </li>
        ))}
      </ul>
      <svg role="img" aria-label={description} height={height + MARGIN.top + MARGIN.bottom}>
        <text y={12}>{yAxis.label}</text>
        <g transform={`translate(${MARGIN.left} ${MARGIN.top})`}>
          {ticksAcross(xAxis, width).map(({ value, label }, i) => (
            <g key={`x${i}`} transform={`translate(${across(value)} 0)`}>
              <line y2={height} />
              <text y={height + 17} text-anchor="middle">
                {label}
              </text>
            </g>
          ))}
          {yAxis.ticks(6).map(({ value, label }, i) => (
            <g key={`y${i}`} transform={`translate(0 ${down(value)})`}>
              <line x2={width} />
              <text x={-7} y={4} text-anchor="end">
                {label}
              </text>
            </g>
          ))}
          <text x={width / 2} y={height + 37} text-anchor="middle">
            {xAxis.label}
          </text>
          <svg width={width} height={height + 1}>
            {curves.toReversed().map(({ name, y }) => (
              <path key={name} class={name} d={pathOf(y)} />
            ))}
          </svg>
        </g>
      </svg>
    </div>
  );
}
