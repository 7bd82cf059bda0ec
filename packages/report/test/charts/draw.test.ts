import fc from 'fast-check';
import { DOMParser } from 'linkedom/worker';
import { describe, expect, it } from 'vitest';
import { ticksOf } from '../../src/charts/axis.js';
import { drawFigure } from '../../src/charts/index.js';
import { levelCurves } from '../../src/charts/level-curves.js';

const figureOf = (layers, axes = {}) => ({
  title: 'Title',
  panels: [{ x: { label: 'x' }, y: { label: 'y' }, ...axes, layers }],
});
const line = { type: 'line', x: [1, 2, 3, 4, 5], y: [1, 2, 3, 4, 5] };
const parse = (svg) => new DOMParser().parseFromString(svg, 'image/svg+xml');
const texts = (svg) => [...parse(svg).querySelectorAll('text')].map((text) => text.textContent);
const curves = (svg) => [...parse(svg).querySelectorAll('[aria-label=line] path')];

describe('drawFigure', () => {
  it('puts the ends of the domain on the corners of the frame', async () => {
    const axis = { label: '', scale: 'log', domain: [1, 100] };
    const layer = { type: 'line', x: [1, 10, 100], y: [1, 10, 100] };
    const svg = await drawFigure(figureOf([layer], { x: axis, y: axis }));
    const [x, y, width, height] = /<svg x=[^>]*viewBox="([^"]*)"/
      .exec(svg)[1]
      .split(' ')
      .map(Number);
    expect(curves(svg)[0].getAttribute('d')).toBe(
      `M${x},${y + height}L${x + width / 2},${y + height / 2}L${x + width},${y}`,
    );
    expect(texts(svg)).toEqual(expect.arrayContaining(['1', '2', '5', '10', '20', '50', '100']));
  });

  it.each([NaN, null, Infinity, -1])('leaves a gap at %s on a log axis', async (gap) => {
    const y = { label: 'y', scale: 'log' };
    const svg = await drawFigure(figureOf([{ ...line, y: [1, 2, gap, 4, 5] }], { y }));
    expect(curves(svg)[0].getAttribute('d').match(/M/g)).toHaveLength(2);
  });

  it('gives a label one colour and one entry across panels', async () => {
    const [a, b] = ['a', 'b'].map((label) => ({ ...line, label }));
    const panels = [[a, b], [b]].flatMap((layers) => figureOf(layers).panels);
    const svg = await drawFigure({ title: 'Title', panels });
    const colors = curves(svg).map((path) => path.parentNode.getAttribute('stroke'));
    expect(colors).toEqual(['#0072b2', '#d55e00', '#d55e00']);
    expect(texts(svg).filter((text) => text === 'b')).toHaveLength(1);
  });

  it('is one named image to a screen reader', async () => {
    const drawn = parse(await drawFigure(figureOf([line])));
    const named = [...drawn.querySelectorAll('[aria-label]')];
    const exposed = named.filter((part) => !part.closest('[aria-hidden=true]'));
    expect(exposed.map((part) => part.getAttribute('aria-label'))).toEqual(['Title']);
  });

  it('writes any label as text', async () => {
    const label = '<b>"A" & B</b>';
    const grid = {
      x: [0, 1],
      y: [0, 1],
      z: [
        [0, 0],
        [2, 2],
      ],
    };
    const layer = { type: 'contours', ...grid, label, levels: [1], levelLabels: [label] };
    const svg = await drawFigure({
      ...figureOf([layer], { x: { label } }),
      title: label,
      caption: label,
    });
    expect(svg).not.toContain('<b>');
    expect(texts(svg).filter((text) => text === label)).toHaveLength(5);
  });

  it('draws the same bytes twice, and never a NaN, whatever the values', async () => {
    const value = fc.oneof(fc.double({ min: -1e100, max: 1e100 }), fc.constantFrom(Infinity, 1, 0));
    const points = fc.array(fc.tuple(value, value), { maxLength: 5 });
    await fc.assert(
      fc.asyncProperty(points, fc.constantFrom('linear', 'log'), async (pairs, scale) => {
        const [x, y] = [0, 1].map((i) => pairs.map((pair) => pair[i]));
        const layers = [
          { type: 'band', x, lower: y, upper: x },
          { type: 'line', x, y },
          { type: 'points', x, y },
        ];
        const figure = figureOf(layers, { x: { label: 'x', scale }, y: { label: 'y', scale } });
        const svg = await drawFigure(figure);
        expect(svg).not.toMatch(/NaN|Infinity|undefined/);
        expect(await drawFigure(figure)).toBe(svg);
      }),
      { numRuns: 20 },
    );
  });

  it.each([
    [figureOf([{ ...line, y: [1] }]), /5 values of x, but 1/],
    [
      figureOf([], { x: { label: 'k', scale: 'log', domain: [0, 1] } }),
      /"k" needs two distinct, positive/,
    ],
    [{ title: 'Empty', panels: [] }, /"Empty": it has no panel/],
  ])('names the fault of a figure', async (figure, message) => {
    await expect(drawFigure(figure)).rejects.toThrow(message);
  });
});

describe('ticks', () => {
  it.each([
    ['linear', [-0.1, 0.42], '−0.1 0 0.1 0.2 0.3 0.4'],
    ['log', [1.1, 2.1], '1.2 1.4 1.6 1.8 2'],
    ['log', [1, 2e4], '1 10 100 1,000 10,000'],
    ['log', [1e-9, 1], '10⁻⁸ 10⁻⁶ 10⁻⁴ 10⁻² 10⁰'],
  ])('of a %s axis over %j are round', (scale, domain, expected) => {
    expect([...ticksOf({ label: '', scale }, domain, 5).values()].join(' ')).toBe(expected);
  });
});

describe('level curves', () => {
  const axis = Array.from({ length: 41 }, (_, i) => Math.sinh((i - 20) / 14));
  const cone = { x: axis, y: axis, z: axis.map((y) => axis.map((x) => Math.hypot(x, y))) };

  it('close a circle on an uneven grid', () => {
    const [circle, ...others] = levelCurves(cone, 1);
    expect(others).toEqual([]);
    expect(circle.at(-1)).toEqual(circle[0]);
    for (const point of circle) expect(Math.hypot(...point)).toBeCloseTo(1, 2);
  });

  it('end at the border', () => {
    expect(levelCurves(cone, 2.3)).toHaveLength(4);
  });
});
