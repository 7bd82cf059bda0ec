/** Excesses in units of the largest, as one descending run for each tail. */
export type Runs = readonly Float64Array[];

/** The means of ln(1 + θy) and of θy/(1 + θy) over the excesses y, at θ = eᵛ − 1. */
export type ExcessMeans = (v: number) => { meanLog: number; meanShare: number };

interface Block {
  readonly count: number;
  readonly center: number;
  readonly radius: number;
  /** Sums of the powers 1 to TERMS of (y − center)/radius; none if the values are equal. */
  readonly powerSums: readonly number[];
  /** Each of those over its power: the coefficients of the logarithm's series. */
  readonly logTerms: readonly number[];
}

/** A block this narrow beside its distance from 0 and 1 has a series in ratio 1/9 at every θ. */
const WIDTH = 1 / 4;
const TERMS = 16;
/** Fewer values than this are cheaper one by one. */
const LEAST_BLOCK = 3;

/** Up to this many excesses, one product of them all is quicker than the series. */
const MOST_FOR_PRODUCT = 400;
/** A product is begun anew outside this range, which no factor within e^±100 can overflow. */
const PRODUCT = { least: 1e-200, most: 1e200, widestV: 100 };

export function excessMeans(runs: Runs): ExcessMeans {
  const total = runs.reduce((sum, run) => sum + run.length, 0);
  let bySeries: ExcessMeans | undefined;
  return (v) =>
    total <= MOST_FOR_PRODUCT && Math.abs(v) < PRODUCT.widestV
      ? meansByProduct(runs, total, v)
      : (bySeries ??= meansBySeries(runs, total))(v);
}

/** The sum of the logarithms is the logarithm of a product. */
function meansByProduct(runs: Runs, total: number, v: number): ReturnType<ExcessMeans> {
  const theta = Math.expm1(v);
  const growth = Math.exp(v);
  let logs = 0;
  let shares = 0;
  let product = 1;
  // The product less 1, as a sum of terms of one sign, keeps its digits where θ is small.
  let rise = 0;
  for (const run of runs) {
    for (let i = 0; i < run.length; i++) {
      const step = theta * run[i];
      const base = 1 - run[i] + growth * run[i];
      shares += step / base;
      rise += product * step;
      product *= base;
      if (product > PRODUCT.least && product < PRODUCT.most) continue;
      logs += Math.log(product);
      product = 1;
      rise = 0;
    }
  }
  logs += rise > -0.5 ? Math.log1p(rise) : Math.log(product);
  return { meanLog: logs / total, meanShare: shares / total };
}

/**
 * Sums neighbouring excesses into power series once, so that the means cost about a hundred
 * logarithms at any θ, however many excesses there are. The series are exact to rounding.
 */
function meansBySeries(runs: Runs, total: number): ExcessMeans {
  const blocks = runs.flatMap(blocksOf);
  return (v) => {
    const theta = Math.expm1(v);
    const growth = Math.exp(v);
    let logs = 0;
    let shares = 0;
    for (const { count, center, radius, powerSums, logTerms } of blocks) {
      const product = theta * center;
      // Near θ = -1 the sum 1 + θy would cancel.
      const base = 1 - center + growth * center;
      const ratio = (-theta * radius) / base;
      let logSeries = 0;
      let shareSeries = 0;
      for (let j = powerSums.length - 1; j >= 0; j--) {
        logSeries = ratio * (logSeries + logTerms[j]);
        shareSeries = ratio * (shareSeries + powerSums[j]);
      }
      logs += count * (product > -0.5 ? Math.log1p(product) : Math.log(base)) - logSeries;
      shares += count * (product / base) - shareSeries / base;
    }
    return { meanLog: logs / total, meanShare: shares / total };
  };
}

function blocksOf(run: Float64Array): Block[] {
  const blocks: Block[] = [];
  for (let start = 0, end = 1; start < run.length; start = end++) {
    const top = run[start];
    const floor = Math.max(top / (1 + WIDTH), top - WIDTH * (1 - top));
    while (end < run.length && run[end] >= floor) end++;
    if (end - start < LEAST_BLOCK) end = start + 1;
    const radius = (top - run[end - 1]) / 2;
    const center = top - radius;
    const powerSums = radius > 0 ? sumPowers(run.subarray(start, end), center, radius) : [];
    const logTerms = powerSums.map((sum, j) => sum / (j + 1));
    blocks.push({ count: end - start, center, radius, powerSums, logTerms });
  }
  return blocks;
}

/** The sums of the powers 1 to 16 of (value − center)/radius. */
export function sumPowers(values: Float64Array, center: number, radius: number): number[] {
  const sums = new Array<number>(TERMS).fill(0);
  const offsetAt = (i: number) => (i < values.length ? (values[i] - center) / radius : 0);
  // Four values at a time, since each power must wait for the one before it.
  for (let i = 0; i < values.length; i += 4) {
    const a = offsetAt(i);
    const b = offsetAt(i + 1);
    const c = offsetAt(i + 2);
    const d = offsetAt(i + 3);
    for (let j = 0, pa = a, pb = b, pc = c, pd = d; j < TERMS; j++) {
      sums[j] += pa + pb + (pc + pd);
      pa *= a;
      pb *= b;
      pc *= c;
      pd *= d;
    }
  }
  return sums;
}
