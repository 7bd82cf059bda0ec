import { analyze } from '@paretian/analysis';
import { stable } from '@paretian/stable-dist';
import { expect, test } from 'vitest';
import { renderHtmlReport, reportSections } from '../../src/html/index.js';

const values = stable({ alpha: 1.6 }).sample(300, { seed: 1 });
const analysis = analyze(values);

test('the sections are those of the whole report, word for word', async () => {
  const source = { file: 'a.csv', column: 'loss' };
  const page = await renderHtmlReport(values, analysis, { source, figures: [] });
  const sections = reportSections(values, analysis, source);
  expect(sections.map(({ id }) => id).join(' ')).toBe(
    'verdict data risk stable fits tests tails warnings',
  );
  for (const { id, heading, html } of sections) {
    expect(page).toContain(`<section id="${id}"><h2>${heading}</h2>\n${html}</section>`);
  }
});

test('a name is written as text', () => {
  const [, data] = reportSections(values, analysis, { column: '<i>paid</i>' });
  expect(data.html).toContain('&#60;i&#62;paid');
});

test('other data than those analysed are refused', () => {
  expect(() => reportSections(values.slice(1), analysis)).toThrow('of 300 values');
});
