import './chart.css';
import { messageOf } from '@paretian/core';
import type { Figure } from 'paretian/charts';
import { useEffect, useRef, useState } from 'preact/hooks';
import { useWidth } from './use-width.js';

interface ChartProps {
  /** A new object is drawn anew, so keep it the same while nothing changes. */
  figure: Figure;
  /** What a screen reader calls it. The title and the caption are left to the page. */
  label: string;
  onDrawn?: (svg: SVGSVGElement) => void;
}

const MIN_WIDTH = 320;

export function Chart({ figure, label, onDrawn }: ChartProps) {
  const holder = useRef<HTMLDivElement>(null);
  const width = useWidth(holder);
  const [fault, setFault] = useState<string>();
  const notify = useRef(onDrawn);
  notify.current = onDrawn;

  useEffect(() => {
    if (width === 0) return;
    let outdated = false;
    const show = (markup: string, message?: string) => {
      if (outdated || !holder.current) return;
      holder.current.innerHTML = markup;
      setFault(message);
      const svg = holder.current.querySelector('svg');
      svg?.setAttribute('aria-label', label);
      if (svg) notify.current?.(svg);
    };
    import('paretian/charts')
      .then(({ drawFigure }) =>
        outdated ? '' : drawFigure(figure, { width: Math.max(MIN_WIDTH, width), titled: false }),
      )
      .then(show, (error: unknown) => {
        show('', messageOf(error));
      });
    return () => {
      outdated = true;
    };
  }, [figure, label, width]);

  return (
    <>
      <div class="chart" ref={holder} />
      {fault !== undefined && <p class="error">The chart could not be drawn. {fault}</p>}
    </>
  );
}
