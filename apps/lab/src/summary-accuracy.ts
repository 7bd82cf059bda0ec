/**
 * How far the estimates from a summary lie from those of all the data, in standard errors.
 *
 * node apps/lab/dist/summary-accuracy.js [--rows N] [--cases a,b] [--only analysis|estimators] [--cache DIR]
 */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { createSample, createSummary, formatSummaries, parse, serialize } from 'paretian';
import { CASES } from './summary-accuracy/cases.js';
import { PARTS, type Figures } from './summary-accuracy/figures.js';

const { values: flags } = parseArgs({
  options: {
    rows: { type: 'string', default: '10000000' },
    cases: { type: 'string', default: Object.keys(CASES).join() },
    only: { type: 'string' },
    cache: { type: 'string' },
  },
});
const n = Number(flags.rows);
const TOLERANCE = 0.2;

/** The answers of all the data cost far more than those of the summary, so they can be kept. */
function cached(name: string, compute: () => Figures): Figures {
  if (flags.cache === undefined) return compute();
  const path = join(flags.cache, `${name}-${n}.json`);
  mkdirSync(flags.cache, { recursive: true });
  if (!existsSync(path)) writeFileSync(path, serialize(compute()));
  return parse(readFileSync(path, 'utf8')) as Figures;
}

console.log('| Data | Part | MB | Estimates | Largest gap | In | Over 0.2 | Differs |');
console.log('| --- | --- | --: | --: | --: | --- | --- | --- |');
for (const name of flags.cases.split(',')) {
  const { draw, center } = CASES[name];
  const values = draw(n);
  const summary = createSummary().push(values);
  const size = (formatSummaries(summary).length / 1e6).toFixed(2);
  const [sample, observations] = [createSample(values), summary.observations()];
  for (const [part, figuresOf] of Object.entries(PARTS)) {
    if ((flags.only ?? part) !== part) continue;
    const whole = cached(`${name}-${part}`, () => figuresOf(sample, center));
    const found = figuresOf(observations, center);
    const gaps = Object.entries(whole.estimates)
      .filter(([key]) => key in found.estimates)
      .map(([key, { value, error }]) => {
        const gap = Math.abs(found.estimates[key].value - value);
        return { key, gap: gap <= 1e-13 * Math.abs(value) ? 0 : gap / error };
      })
      .sort((a, b) => b.gap - a.gap);
    const over = gaps.filter(({ gap }) => gap > TOLERANCE);
    const differing = [
      ...Object.keys(whole.estimates).filter((key) => !(key in found.estimates)),
      ...Object.keys(whole.findings).filter((key) => whole.findings[key] !== found.findings[key]),
    ];
    const cells = [name, part, size, gaps.length, gaps[0].gap.toFixed(3), gaps[0].key];
    const misses = over.map(({ key, gap }) => `${key} ${gap.toPrecision(2)}`);
    console.log(`| ${[...cells, misses.join(', '), differing.join(', ')].join(' | ')} |`);
  }
}
