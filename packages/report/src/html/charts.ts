import { drawFigure } from '../charts/draw.js';
import type { Section } from './blocks.js';
import type { ReportFigure } from './options.js';
import { markup, trusted, type Content } from './template.js';

/** A chart is drawn at two widths, since one that is only shrunk cannot be read on a phone. */
const WIDTHS = { wide: 760, narrow: 360 };
const WIDTH_BESIDE_ANSWER = 600;

export async function chartSection(figures: readonly ReportFigure[]): Promise<Section | undefined> {
  if (figures.length === 0) return undefined;
  const body = [];
  for (const figure of figures) {
    body.push(markup`<figure><figcaption><h3>${figure.title}</h3><p class="note">${figure.caption}</p></figcaption>
${await drawingsOf(figure, WIDTHS)}</figure>\n`);
  }
  return { id: 'charts', heading: 'Charts', body };
}

/** The first section of a page, with the chart that checks it. Its caption comes last, so that the chart follows at once. */
export async function withChart(section: Section, figure?: ReportFigure): Promise<Section> {
  if (!figure) return section;
  const drawings = await drawingsOf(figure, { ...WIDTHS, wide: WIDTH_BESIDE_ANSWER });
  const chart = markup`<figure>${drawings}
<figcaption><p class="note"><b>${figure.title}.</b> ${figure.caption}</p></figcaption></figure>\n`;
  return { ...section, chart };
}

async function drawingsOf({ figure }: ReportFigure, widths: typeof WIDTHS): Promise<Content> {
  const drawings = [];
  for (const [name, width] of Object.entries(widths)) {
    const svg = await drawFigure(figure, { width, titled: false });
    drawings.push(markup`<div class="${name}">${trusted(svg)}</div>\n`);
  }
  return drawings;
}
