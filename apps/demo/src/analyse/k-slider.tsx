import { analysisOptions, formatNumber } from 'paretian';
import { useRef } from 'preact/hooks';
import { kAfterKey, kAt, shareAt, type Range } from './k-scale.js';

/** The frame of a drawn panel: its place as percentages of the chart, and its axes. */
export interface Frame {
  readonly box: Readonly<Record<'left' | 'top' | 'width' | 'height', string>>;
  readonly range: Range;
  readonly topAlpha: number;
}

/** A finger that moves less than this sideways may be starting to scroll. */
const TOUCH_SLACK = 8;

const percent = (share: number) => `${100 * share}%`;

export function framesOf(svg: SVGSVGElement): Frame[] {
  const whole = svg.getBoundingClientRect();
  return [...svg.querySelectorAll<SVGGElement>('[data-frame]')].map((panel) => {
    const numbers = (name: string) => (panel.dataset[name] ?? '').split(' ').map(Number);
    const [x, y, width, height] = numbers('frame');
    const [first, last] = numbers('xDomain');
    const toScreen = panel.getScreenCTM() ?? new DOMMatrix();
    const corner = new DOMPoint(x, y).matrixTransform(toScreen);
    const box = {
      left: percent((corner.x - whole.left) / whole.width),
      top: percent((corner.y - whole.top) / whole.height),
      width: percent((width * toScreen.a) / whole.width),
      height: percent((height * toScreen.d) / whole.height),
    };
    return { box, range: [first, last], topAlpha: numbers('yDomain')[1] };
  });
}

interface KSliderProps {
  frame: Frame;
  label: string;
  k: number | undefined;
  isAutomatic: boolean;
  /** The latest estimate, whose k may trail the handle's. */
  fit: { k?: number; alpha?: number };
  onChange: (k: number) => void;
}

/** Lies over a panel, so that the handle moves at once and the chart is not drawn again. */
export function KSlider({
  frame: { box, range, topAlpha },
  label,
  k,
  isAutomatic,
  fit,
  onChange,
}: KSliderProps) {
  const drag = useRef<{ from: number; hasBegun: boolean }>();
  const least = Math.max(analysisOptions.k.min, Math.ceil(range[0]));
  const most = Math.floor(range[1]);
  const now = k ?? least;
  const text = `k = ${formatNumber(now)}${isAutomatic ? ', automatic' : ''}`;
  const choose = (next: number) => {
    onChange(Math.min(most, Math.max(least, next)));
  };
  const moveTo = ({ clientX, currentTarget }: { clientX: number; currentTarget: Element }) => {
    const { left, width } = currentTarget.getBoundingClientRect();
    choose(kAt((clientX - left) / width, range));
  };
  if (most <= least) return null;
  return (
    <div
      class="k-slider"
      style={box}
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-valuemin={least}
      aria-valuemax={most}
      aria-valuenow={now}
      aria-valuetext={text}
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        drag.current = { from: event.clientX, hasBegun: event.pointerType !== 'touch' };
        if (drag.current.hasBegun) moveTo(event);
      }}
      onPointerMove={(event) => {
        if (!drag.current) return;
        drag.current.hasBegun ||= Math.abs(event.clientX - drag.current.from) > TOUCH_SLACK;
        if (drag.current.hasBegun) moveTo(event);
      }}
      onPointerUp={(event) => {
        if (drag.current) moveTo(event);
      }}
      onLostPointerCapture={() => (drag.current = undefined)}
      onKeyDown={(event) => {
        const next = kAfterKey(now, event.key, event.shiftKey, range);
        if (next === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
        event.preventDefault();
        choose(next);
      }}
    >
      {fit.k !== undefined && fit.alpha !== undefined && fit.alpha <= topAlpha && (
        <span
          class="k-dot"
          style={{ left: percent(shareAt(fit.k, range)), bottom: percent(fit.alpha / topAlpha) }}
        />
      )}
      <span class="k-handle" style={{ left: percent(shareAt(now, range)) }}>
        <span>{text}</span>
      </span>
    </div>
  );
}
