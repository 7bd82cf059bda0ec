import { drawFigure } from '../charts/draw.js';
import type { Section } from './blocks.js';
import type { ReportFigure } from './options.js';
import { markup, trusted } from './template.js';

/** A chart is drawn at both widths, since one that is only shrunk cannot be read on a phone. */
const WIDTHS = { wide: 760, narrow: 360 };

export async function chartSection(figures: readonly ReportFigure[]): Promise<Section | undefined> {
  if (figures.length === 0) return undefined;
  const body = [];
  for (const { title, caption, figure } of figures) {
    const drawings = [];
    for (const [name, width] of Object.entries(WIDTHS)) {
      const svg = await drawFigure(figure, { width, titled: false });
      drawings.push(markup`<div class="${name}">${trusted(svg)}</div>\n`);
    }
    body.push(
      markup`<figure><figcaption><h3>${title}</h3><p class="note">${caption}</p></figcaption>
${drawings}</figure>\n`,
    );
  }
  return { id: 'charts', heading: 'Charts', body };
}
