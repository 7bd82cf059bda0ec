import type { Estimate } from '@paretian/core';
import { formatNumber, formatPercent, roundEstimate } from '../numbers.js';
import { markup, type Content, type Html } from './template.js';

/** A part of the page, with its entry in the list of contents. */
export interface Section {
  readonly id: string;
  readonly heading: string;
  readonly body: Content;
  /** For the first section, the chart that stands beside it. */
  readonly chart?: Content;
}

/** A figure that a page opens with. */
export interface KeyFigure {
  readonly name: string;
  readonly value?: Content;
  readonly detail?: Content;
}

export interface TableRow {
  readonly label: string;
  /** What the label means, in small type below it. */
  readonly meaning?: string;
  readonly cells: readonly Content[];
  readonly isMarked?: boolean;
}

/** Longer figures do not fit side by side on a phone. */
const LONGEST_IN_PAIRS = 12;

export const NO_VALUE = '–';

export const paragraph = (...content: Content[]) => markup`<p>${content}</p>\n`;
export const note = (...content: Content[]) => markup`<p class="note">${content}</p>\n`;

export const headline = (text: Content) => markup`<p class="headline">${text}</p>\n`;

export function keyFigures(figures: readonly KeyFigure[]): Html {
  const items = figures.map(
    ({ name, value, detail }) =>
      markup`<div><dt>${name}</dt><dd>${value && markup`<strong>${value}</strong>`}${detail}</dd></div>\n`,
  );
  const lengthOf = (value: Content) => markup`${value}`.markup.replace(/<[^>]*>/g, '').length;
  const isLong = figures.some(({ value }) => lengthOf(value) > LONGEST_IN_PAIRS);
  return markup`<dl class="key${isLong && ' single'}">${items}</dl>\n`;
}

export const warningLink = (count: number): Content =>
  count > 0 &&
  markup`<p class="caution">Read the <a href="#warnings">${count === 1 ? 'warning' : `${count} warnings`}</a> before relying on this.</p>\n`;

/** A message, with the flags that it names set as code and kept whole. */
export function withFlags(message: string): Content {
  return message
    .split(/(?<= )(--(?:filter|variance|model|tail|transform) [a-z-]+|--[a-z][a-z-]*)/)
    .map((piece, i) => (i % 2 === 1 ? markup`<code>${piece}</code>` : piece));
}

export function bullets(items: readonly Content[]): Content {
  return items.length > 0 && markup`<ul>${items.map((item) => markup`<li>${item}</li>`)}</ul>\n`;
}

/** A subheading that a printer keeps on one page with what it heads. */
export function block(heading: string, ...content: Content[]): Html {
  return markup`<div class="block"><h3>${heading}</h3>\n${content}</div>\n`;
}

/** The first heading is that of the labels. A table with no row is left out. */
export function table([first, ...headings]: readonly string[], rows: readonly TableRow[]): Content {
  if (rows.length === 0) return false;
  const head = [first, ...headings].map((heading) => markup`<th scope="col">${heading}</th>`);
  const body = rows.map(({ label, meaning, cells, isMarked }) => {
    const name = markup`<th scope="row">${label}${meaning && markup`<small>${meaning}</small>`}</th>`;
    const values = cells.map((cell) => markup`<td>${cell}</td>`);
    return markup`<tr${isMarked && markup` class="marked"`}>${name}${values}</tr>\n`;
  });
  return markup`<div class="table" tabindex="0"><table>
<thead><tr>${head}</tr></thead>
<tbody>${body}</tbody></table></div>\n`;
}

/** A number as it is typeset: with a true minus sign, and never broken over two lines. */
export function numeral(value: string | number): Html {
  const text = typeof value === 'number' ? formatNumber(value) : value;
  return markup`<span class="number">${text.replace(/^-/, '−').replace('Infinity', '∞')}</span>`;
}

export const intervalHeading = (confidence: number) => `${formatPercent(confidence)} interval`;

/** The cells of an estimate and of its interval. */
export function estimateCells(estimate: Estimate | undefined): [Content, Content] {
  if (!estimate) return [NO_VALUE, NO_VALUE];
  const { value, lower, upper } = roundEstimate(estimate);
  const hasInterval = lower !== undefined && upper !== undefined;
  return [
    markup`<b>${numeral(value)}</b>`,
    hasInterval ? markup`${numeral(lower)} to ${numeral(upper)}` : NO_VALUE,
  ];
}
