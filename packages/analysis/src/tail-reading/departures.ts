import type { Tail } from '@paretian/core';
import { normal } from '@paretian/laws';
import { blocksOf, logLikelihood, pooled, type Block } from './spacings.js';

const level = () => 1;
const geometric = (first: number, last: number) =>
  Array.from(
    { length: 1 + Math.floor(2 * Math.log2(last / first)) },
    (_, i) => first * 2 ** (i / 2),
  );

/** In log likelihood. A lognormal sample of any size passes it about one time in twenty. */
const LEAST_LEAD_OVER_LOGNORMAL = 1.5;

/** Whether a power law fits clearly better than a lognormal tail, whose moments are all finite. */
export function outrunsLognormal(tail: Tail, skipped: number): boolean {
  const m = tail.positiveCount;
  const standard = normal({});
  const lognormal = (rank: number) => rank / standard.pdf(standard.isf(rank / (m + 1)));
  return [4, 10].some((part) => {
    const blocks = blocksOf(tail, skipped, Math.floor(Math.min(m, 100 * Math.sqrt(m)) / part));
    const lead = logLikelihood(blocks, level) - logLikelihood(blocks, lognormal);
    return lead > LEAST_LEAD_OVER_LOGNORMAL;
  });
}

/** A power law must span this factor before it can be said to end. */
const LEAST_SPAN = 5;
/** The local gamma falls as ln(m/rank) to minus this power: 0 for Pareto, 1 for Weibull. */
const THINNING = Array.from({ length: 21 }, (_, i) => i / 10);

/**
 * How much better, in log likelihood, a power law that ends fits than any tail that thins gradually.
 * One that would have had d more values has a local gamma in proportion to rank / (rank + d).
 */
export function leadOfCutOff(tail: Tail, skipped: number): number {
  const m = tail.positiveCount;
  const leads = [2, 8].map((part) => {
    const k = Math.floor(m / part);
    if (k < 25 || !(tail.threshold(skipped) > LEAST_SPAN * tail.threshold(k))) return -Infinity;
    const blocks = blocksOf(tail, skipped, k);
    const best = (shapes: ((rank: number) => number)[]) =>
      Math.max(...shapes.map((shape) => logLikelihood(blocks, shape)));
    const cut = geometric(2, k).map((missing) => (rank: number) => rank / (rank + missing));
    const gradual = THINNING.map((power) => (rank: number) => Math.log(m / rank) ** -power);
    return best(cut) - best(gradual);
  });
  return Math.max(...leads);
}

/** Fewer values far out are wild ones. */
const FEWEST_IN_A_POPULATION = 5;
/** How far the local gamma of a thin stretch must exceed that on each side of it. */
const THIN = { leastRatio: 1.5, leastErrors: 3.3 };

/**
 * About how many of the most extreme values form a population of their own; 0 if none do. Between
 * two populations the values thin out, so the local gamma rises and then falls again.
 */
export function countSecondPopulation(tail: Tail, skipped: number, depth = Infinity): number {
  const deepest = Math.min(depth, Math.floor(tail.positiveCount / 2));
  const blocks = blocksOf(tail, skipped, deepest);
  let found = { errors: THIN.leastErrors, count: 0 };
  for (const { first } of blocks) {
    if (first < skipped + FEWEST_IN_A_POPULATION) continue;
    for (const end of [1.4 * first, 2 * first, 4 * first]) {
      const stretch = pooled(blocks, first, end);
      const flanks = [pooled(blocks, 0, first), pooled(blocks, end, 3 * end)];
      const errors = Math.min(...flanks.map((flank) => errorsAbove(stretch, flank)));
      if (errors > found.errors) found = { errors, count: thinnestRank(blocks, first, end) };
    }
  }
  return found.count;
}

/** The root of the likelihood ratio statistic for two exponential means; 0 for a small excess. */
function errorsAbove(stretch: Block, flank: Block): number {
  const meanOf = ({ sum, count }: Block) => sum / count;
  if (!(flank.sum > 0 && meanOf(stretch) > THIN.leastRatio * meanOf(flank))) return 0;
  const common = (stretch.sum + flank.sum) / (stretch.count + flank.count);
  const gain = (block: Block) => block.count * Math.log(common / meanOf(block));
  return Math.sqrt(2 * (gain(stretch) + gain(flank)));
}

function thinnestRank(blocks: readonly Block[], from: number, to: number): number {
  const { first, count } = blocks
    .filter((block) => block.first >= from && block.first < to)
    .reduce((most, block) => (block.sum / block.count > most.sum / most.count ? block : most));
  return first + Math.floor(count / 2);
}
