import { stable } from 'paretian';
import { drawFigure } from 'paretian/charts';

const ALPHAS = [1.1, 1.5, 1.9, 2];

/** The front page's picture, computed and drawn by the library. */
export async function tailsFigure(): Promise<string> {
  const x = Array.from({ length: 151 }, (_, i) => 10 ** (i / 50 - 1));
  const layers = ALPHAS.map((alpha) => ({
    type: 'line' as const,
    label: alpha === 2 ? 'α = 2 (normal)' : `α = ${alpha}`,
    x,
    y: stable({ alpha }).sf(x),
  }));
  const panel = {
    x: { label: 'x', scale: 'log' },
    y: { label: 'P(X > x)', scale: 'log', domain: [1e-6, 1] },
    layers,
  } as const;
  const figure = { title: 'The tails of four stable laws', panels: [panel] };
  const svg = await drawFigure(figure, { width: 460, titled: false });
  return `${svg}<figcaption>Below α = 2, the tail of a stable law falls as a power of x.</figcaption>`;
}
