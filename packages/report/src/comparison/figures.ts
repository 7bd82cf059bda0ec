import { createSample, type FamilyLaw, type Observations, type Registry } from '@paretian/core';
import type { FitComparison } from '@paretian/fitting';
import { densityOver } from '../charts/analysis/density.js';
import { logGrid } from '../charts/analysis/grids.js';
import { signOf } from '../charts/analysis/models.js';
import { qqAgainst } from '../charts/analysis/qq.js';
import type { Content, Side } from '../charts/analysis/subject.js';
import { tailsWith } from '../charts/analysis/tails.js';
import { valueOfRank } from '../observed.js';
import { leadersOf } from './words.js';

const CURVE_POINTS = 100;
/** Counted values are drawn one by one up to this many. */
const MOST_EXPANDED = 5e6;

/** The density, QQ and tail charts of the leaders. They need exact values with one lower limit. */
export function fitFigures(
  data: Pick<
    Observations,
    'n' | 'values' | 'counts' | 'censored' | 'upper' | 'truncatedAt' | 'spans'
  >,
  { fits }: FitComparison,
  registry: Registry,
): Content[] {
  const { n, values, counts, censored, upper, truncatedAt } = data;
  const floor = truncatedAt?.[0] ?? -Infinity;
  const isVaried = truncatedAt?.some((level) => level !== floor);
  if (censored || upper || isVaried || (counts && !data.spans && n > MOST_EXPANDED)) return [];
  const sample = data.spans
    ? (data as Observations)
    : createSample(counts ? expanded(values, counts, n) : values);
  const known = fits.filter(({ law }) => registry.laws().some(({ name }) => name === law));
  const leaders = leadersOf(known).map(({ law: name, estimates }, color) => {
    const parameters = Object.entries(estimates).map(([key, { value }]) => [key, value] as const);
    const law = above(registry.law(name).create(Object.fromEntries(parameters)), floor);
    return { name, law, style: { label: name, color, dashed: color === 2 } };
  });

  const sides: Side[] = valueOfRank(sample, 0) < 0 ? ['lower', 'upper'] : ['upper'];
  const center = sides.length > 1 ? valueOfRank(sample, Math.floor(n / 2)) : 0;
  const subject = { sample, label: 'Value', noun: 'values', center, sides };
  return [
    densityOver(subject, leaders),
    { ...qqAgainst(subject, leaders), columns: leaders.length },
    tailsWith(subject, (side, most, least) => {
      const probabilities = logGrid(most, least, CURVE_POINTS);
      return leaders.map(({ law, style }) => {
        const quantile = side === 'upper' ? law.isf : law.quantile;
        return {
          style,
          probabilities,
          losses: probabilities.map((p) => signOf(side) * quantile(p)),
        };
      });
    }),
  ];
}

function expanded(values: ArrayLike<number>, counts: Readonly<Float64Array>, n: number) {
  const all = new Float64Array(n);
  let filled = 0;
  counts.forEach((count, row) => all.fill(values[row], filled, (filled += count)));
  return all;
}

/** The law of a value that is known to reach `floor`. A discrete law is drawn as steps. */
function above(law: FamilyLaw, floor: number) {
  const seen = floor === -Infinity ? 1 : law.sf(law.discrete ? Math.ceil(floor) - 1 : floor);
  const isf = (p: number) => law.isf(p * seen);
  return {
    pdf(x: number) {
      const at = law.discrete ? Math.round(x) : x;
      return at < floor ? 0 : law.pdf(at) / seen;
    },
    quantile: (p: number) => (seen === 1 ? law.quantile(p) : isf(1 - p)),
    isf,
  };
}
