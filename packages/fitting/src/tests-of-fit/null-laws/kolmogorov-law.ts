import { logGamma } from '@paretian/numerics';

/** Past this size the corrected limit is within 1e-5 of the exact law. */
const LARGEST_EXACT = 3000;
/** More values than this in one step of 1/n have a chance below the rounding. */
const MOST_IN_A_STEP = 18;

/** P(D ≥ distance) for n values of a given continuous law. */
export function kolmogorovSf(distance: number, n: number): number {
  if (distance <= 0.5 / n) return 1;
  // Here a sample all but never crosses both bounds: the share that does is about e^(−6nd²).
  if (n * distance ** 2 > 3.5 || distance > 0.5) return 2 * oneSidedSf(distance, n);
  return n <= LARGEST_EXACT ? 1 - exactCdf(distance, n) : limitSf(distance, n);
}

/** Smirnov's sum, in the form of Birnbaum and Tingey. */
function oneSidedSf(distance: number, n: number): number {
  let sum = 0;
  for (let j = 0, logChoices = 0; distance + j / n < 1; j++) {
    const reach = distance + j / n;
    sum += Math.exp(logChoices + (n - j) * Math.log1p(-reach) + (j - 1) * Math.log(reach));
    logChoices += Math.log((n - j) / (j + 1));
  }
  return distance * sum;
}

/** Durbin's matrix, applied n times to a vector: a Poisson process that stays within the band. */
function exactCdf(distance: number, n: number): number {
  const k = Math.ceil(n * distance);
  const size = 2 * k - 1;
  const h = k - n * distance;
  const poisson = [Math.exp(-1)];
  for (let count = 1; count <= MOST_IN_A_STEP; count++) poisson.push(poisson[count - 1] / count);
  const atEdge = poisson.map((chance, count) => chance * (1 - h ** count));
  const atCorner = (poisson.at(size) ?? 0) * (1 - 2 * h ** size + Math.max(2 * h - 1, 0) ** size);

  let state = new Float64Array(size);
  let next = new Float64Array(size);
  state[k - 1] = 1;
  for (let step = 0; step < n; step++) {
    for (let i = 0; i < size; i++) {
      const isLast = i === size - 1;
      const chances = isLast ? atEdge : poisson;
      let sum = i < MOST_IN_A_STEP ? (isLast ? atCorner : atEdge[i + 1]) * state[0] : 0;
      const end = Math.min(i + 1, size - 1);
      for (let j = Math.max(1, i + 1 - MOST_IN_A_STEP); j <= end; j++) {
        sum += chances[i + 1 - j] * state[j];
      }
      next[i] = sum;
    }
    [state, next] = [next, state];
  }
  return state[k - 1] * Math.exp(logGamma(n + 1) + n - n * Math.log(n));
}

/** Kolmogorov's limit, at an argument corrected for n. */
function limitSf(distance: number, n: number): number {
  const scaled = Math.sqrt(n) * distance;
  const x = scaled + 1 / (6 * Math.sqrt(n)) + (scaled - 1) / (4 * n);
  if (x < 0.17) return 1;
  let sum = 0;
  for (let k = 30; k > 0; k--) sum = Math.exp(-2 * (k * x) ** 2) - sum;
  return Math.min(2 * sum, 1);
}
