import { analyze } from '@paretian/analysis';
import fc from 'fast-check';
import { parseHTML } from 'linkedom';
import { describe, expect, it } from 'vitest';
import { renderHtmlReport } from '../../src/html/index.js';

/** The quantiles of Student's law with 2 degrees of freedom, in a mixed order. */
const returns = Array.from({ length: 300 }, (_, i) => {
  const p = (((i * 113) % 300) + 0.4) / 300;
  return (0.01 * (2 * p - 1)) / Math.sqrt(2 * p * (1 - p));
});
const analysis = analyze(returns, { tail: 'lower' });

async function pageOf(changes = {}, options = {}) {
  const html = await renderHtmlReport(
    returns,
    { ...analysis, ...changes },
    { figures: [], ...options },
  );
  return parseHTML(html).document;
}
const texts = (root, selector) => [...root.querySelectorAll(selector)].map((e) => e.textContent);
const tags = (page) => [...page.querySelectorAll('*')].map((e) => e.tagName + e.attributes.length);

const estimate = {
  value: 1.23456,
  standardError: 0.12,
  interval: { lower: 1.0012, upper: Infinity, confidence: 0.95, method: 'normal' },
};
const resultOf = (estimates, warnings = []) => ({
  estimator: 'x',
  options: {},
  estimates,
  warnings,
});
/** As the first release saved it, with nothing recommended. */
const onlyValueAtRisk = (valueAtRisk, supported) => ({
  recommended: undefined,
  risk: { valueAtRisk, expectedShortfall: {}, twoSidedDeviation: {} },
  verdict: {
    ...analysis.verdict,
    supportedModels: { valueAtRisk: supported, expectedShortfall: [], twoSidedDeviation: [] },
  },
});

describe('renderHtmlReport', () => {
  it('starts with the answer, explains each chart, and needs nothing outside itself', async () => {
    const html = await renderHtmlReport(returns, analysis);
    const page = parseHTML(html).document;
    const { tails, stable } = analysis.verdict.text;
    expect(texts(page.querySelector('section'), 'dt, figcaption b')).toEqual([
      'Value at risk at 99%',
      'Expected shortfall at 99%',
      'The answer against the data.',
    ]);
    const answers = texts(page, '#verdict dd');
    for (const [i, sentence] of [
      tails,
      analysis.recommended.valueAtRisk.reason,
      stable,
    ].entries()) {
      expect(answers[i]).toContain(sentence);
    }
    const figures = [...page.querySelectorAll('figure')];
    expect(figures.length).toBeGreaterThanOrEqual(7);
    for (const figure of figures) {
      expect(figure.querySelector('figcaption p').textContent).toMatch(/\w \w/);
      expect(figure.querySelectorAll('.wide > svg, .narrow > svg')).toHaveLength(2);
    }
    expect(html.replace(/xmlns(:\w+)?="[^"]*"/g, '')).not.toMatch(
      /<script|https?:|src=|url\(|@import/,
    );
    expect(html).not.toMatch(/undefined|NaN|\[object/);
    for (const link of page.querySelectorAll('a')) {
      expect(page.querySelector(link.getAttribute('href'))).not.toBeNull();
    }
  });

  it('rounds the risk and marks what is supported', async () => {
    const fit = resultOf({ risk: estimate });
    const page = await pageOf(
      onlyValueAtRisk({ empirical: fit, lpy: fit, gpd: fit }, ['gpd', 'empirical']),
    );
    const rows = [...page.querySelector('#risk tbody').children].map((row) => texts(row, 'th, td'));
    expect(rows).toEqual([
      ['GPD', '1.23', '1.00 to ∞', '–', '✓ Recommended'],
      ['Empirical', '1.23', '1.00 to ∞', '–', '✓ Yes'],
      ['Weissman', '–', '–', '–', 'No'],
      ['LPY', '1.23', '1.00 to ∞', '–', 'No'],
      ['Stable fit', '–', '–', '–', 'No'],
    ]);
    expect(texts(page, '#verdict strong')[1]).toContain(
      'With 99% probability, a loss stays below 1.23',
    );
  });

  it('leads with the kind of each tail, and with the recommended figure and its k', async () => {
    const changes = onlyValueAtRisk({ gpd: { ...resultOf({ risk: estimate }), k: 40 } }, ['gpd']);
    const page = await pageOf({
      ...changes,
      verdict: { ...changes.verdict, tail: { lower: 'cut-off', upper: 'light' } },
      recommended: { valueAtRisk: { model: 'gpd', ...estimate, k: 40, reason: 'It fits.' } },
    });
    const [tail, risk] = texts(page, '#verdict dd');
    expect(tail).toMatch(/lower tail is cut off/);
    expect(risk).toMatch(/GPD, k = 40; 95% interval 1.00 to ∞It fits.\s+No expected shortfall/);
    expect(texts(page, '#risk .marked td').slice(2)).toEqual(['40', '✓ Recommended']);
  });

  it('puts no unsupported figure in the verdict', async () => {
    const page = await pageOf(onlyValueAtRisk({ gpd: resultOf({ risk: estimate }) }, []));
    expect(texts(page, '#verdict strong')[1]).toBe('No value at risk can be trusted');
  });

  it("gives the next step's risk under a filter", async () => {
    const page = await pageOf({
      ...onlyValueAtRisk({ gpd: resultOf({ risk: estimate }) }, ['gpd']),
      garch: {
        ...resultOf({ mu: estimate }),
        details: { forecast: { mean: 0, volatility: 0.04 } },
      },
      conditionalRisk: {
        valueAtRisk: {
          gpd: { value: 0.04938, interval: { ...estimate.interval, lower: 0.045, upper: 0.054 } },
          lpy: { value: 0.05678 },
        },
        expectedShortfall: {},
      },
    });
    expect(texts(page, '#verdict strong')[1]).toContain('the next loss stays below 0.0494');
    expect(texts(page, '#risk .marked td')[0]).toBe('0.0494');
    expect(texts(page, '#risk td')).toContain('0.057');
    expect(texts(page, 'h2')).toContain('Volatility filter');
  });

  it('lists the warnings of every part, and the omissions', async () => {
    const warned = (message) => resultOf({}, [{ code: 'x', message }]);
    const page = await pageOf({
      ...onlyValueAtRisk({ lpy: warned('Four.') }, []),
      warnings: [{ code: 'x', message: 'One.' }],
      stable: undefined,
      summation: undefined,
      tails: {},
      tests: { stability: { ...warned('Two.'), estimates: { pValue: { value: 0.5 } } } },
      tailShapes: { upper: warned('Three.') },
      omitted: [{ part: 'stable', code: 'no-convergence', message: 'Five.' }],
    });
    expect(texts(page, '#warnings li')).toEqual([
      'One.',
      'Stability test: Two.',
      'Tail shape (upper tail): Three.',
      'Value at risk (LPY): Four.',
      'Stable fit: Five.',
    ]);
  });

  it('writes any name as text', async () => {
    const named = (name) =>
      pageOf(
        { warnings: [{ code: 'x', message: name }] },
        {
          title: name,
          version: name,
          command: [name],
          source: { file: name, column: name, transform: name, warnings: [{ message: name }] },
        },
      );
    const plain = tags(await named('loss'));
    const piece = fc.constantFrom(
      '<b>',
      '</title>',
      '</pre>',
      '<!--',
      '"',
      "'",
      '&lt;',
      '<script>',
    );
    const names = fc.array(piece, { minLength: 1 }).map((pieces) => pieces.join(''));
    await fc.assert(
      fc.asyncProperty(names, async (name) => {
        const page = await named(name);
        expect(tags(page)).toEqual(plain);
        expect(texts(page, 'h1')).toEqual([name]);
      }),
      { numRuns: 20 },
    );
  });

  it('says that intervals assume independence only where they do', async () => {
    const saved = await pageOf({ options: { ...analysis.options, dependence: undefined } });
    expect(texts(saved, 'footer')[0]).toContain('the values are independent');
    expect(texts(await pageOf(), 'footer')[0]).toContain('allows for any dependence');
  });

  it('quotes the command for a shell', async () => {
    const page = await pageOf({}, { command: ['paretian', "Q1's $loss.csv", '--k', '20'] });
    expect(texts(page, 'pre')[0]).toBe(`paretian 'Q1'\\''s $loss.csv' --k 20`);
  });

  it('refuses other data than were analysed', async () => {
    await expect(renderHtmlReport(returns.slice(1), analysis)).rejects.toThrow(/300 values.* 299/);
  });
});
