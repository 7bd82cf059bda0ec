// Prints the table of docs/choosing-k.md: how well Hill's estimator does at each rule's k.
import { createSample, hill, pareto, registry, stable } from 'paretian';

const N = 5000;
const SAMPLES = 200;

const drawPareto = (alpha: number, seed: number) => pareto({ alpha }).sample(N, { seed });
const drawStable = (alpha: number, seed: number) => stable({ alpha }).sample(N, { seed });

const laws = [
  { name: 'Pareto 2', alpha: 2, draw: (seed: number) => drawPareto(2, seed) },
  {
    name: 'Burr 2',
    alpha: 2,
    draw: (seed: number) => drawPareto(1, seed).map((x) => Math.sqrt(x - 1)),
  },
  { name: 'Stable 1.5', alpha: 1.5, draw: (seed: number) => drawStable(1.5, seed) },
  { name: 'Stable 1.8', alpha: 1.8, draw: (seed: number) => drawStable(1.8, seed) },
].map(({ name, alpha, draw }) => ({
  name,
  alpha,
  samples: Array.from({ length: SAMPLES }, (_, i) => createSample(draw(i + 1))),
}));

const printRow = (cells: string[]) => {
  console.log(`| ${cells.join(' | ')} |`);
};

printRow(['Rule', ...laws.map(({ name }) => name)]);
printRow(['---', ...laws.map(() => '---:')]);
for (const rule of registry.list({ kind: 'k-selection' })) {
  const cells = laws.map(({ alpha, samples }) => {
    const fits = samples.map((sample) => hill.estimate(sample, { k: rule }));
    const squares = fits.map(({ estimates }) => (estimates.gamma.value * alpha - 1) ** 2);
    const error = Math.sqrt(squares.reduce((sum, square) => sum + square) / SAMPLES);
    const medianK = Float64Array.from(fits, ({ k }) => Number(k)).sort()[SAMPLES >> 1];
    return `${(100 * error).toFixed(1)}% (${medianK})`;
  });
  printRow([`\`${rule.name}\``, ...cells]);
}
