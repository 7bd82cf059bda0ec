// Each rule as its definition reads, with no running sums. `x` holds the positive values, descending.

export const positives = (data: number[]) => data.filter((v) => v > 0).sort((a, b) => b - a);
export const span = (from: number, to: number) =>
  Array.from({ length: to - from + 1 }, (_, i) => from + i);
export const mean = (values: number[]) => values.reduce((sum, v) => sum + v) / values.length;

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function argmin(ks: number[], criterion: (k: number) => number): number {
  const values = ks.map(criterion);
  return ks[values.indexOf(Math.min(...values))];
}

export function moment(x: number[], k: number, power = 1): number {
  let sum = 0;
  for (let i = 0; i < k; i++) sum += Math.log(x[i] / x[k]) ** power;
  return sum / k;
}

export const departure = (x: number[], k: number) => moment(x, k, 2) - 2 * moment(x, k) ** 2;
const hills = (x: number[]) => [NaN, ...span(1, x.length - 1).map((k) => moment(x, k))];
const spacings = (x: number[]) => span(1, x.length - 1).map((i) => i * Math.log(x[i - 1] / x[i]));
const within = (x: number[], k: number) => Math.min(x.length - 1, Math.max(2, k));

export function reissThomas(x: number[], kMin: number, kMax: number): number {
  const alphas = span(1, kMax).map((k) => 1 / moment(x, k));
  return argmin(span(kMin, kMax), (k) => {
    const middle = median(alphas.slice(0, k));
    return mean(alphas.slice(0, k).map((a, i) => (i + 1) ** 0.3 * Math.abs(a - middle)));
  });
}

export function chengPeng(x: number[], n: number, z = 1.6448536269514722): number {
  const m = Math.floor(n / Math.sqrt(Math.log(n)));
  const found = -Math.log(Math.abs(departure(x, m >> 1) / departure(x, m))) / Math.LN2;
  const r = found > 0 ? found : 1;
  const delta = ((1 + r) * Math.log(n) ** (r / 2) * departure(x, m)) / (2 * r * moment(x, m) ** 2);
  const divisor = delta > 0 ? 3 * delta * (1 + 2 * r) : -3 * delta;
  return within(x, Math.round(((1 + 2 * z * z) / divisor) ** (1 / (1 + r)) * n ** (r / (1 + r))));
}

export function amse(x: number[]): number {
  const n = x.length;
  const k = Math.floor(n ** 0.999);
  const paths = [0, 1].map((tau) =>
    span(Math.floor(n ** 0.995), k).map((each) => {
      const roots = [1, 2, 6].map(
        (factorial, j) => (moment(x, each, j + 1) / factorial) ** (1 / (j + 1)),
      );
      const [a, b, c] = tau === 0 ? roots.map(Math.log) : roots;
      const w = (a - b) / (b - c);
      return -Math.abs((3 * (w - 1)) / (w - 3));
    }),
  );
  const scatter = (path: number[]) => mean(path.map((rho) => (rho - median(path)) ** 2));
  const rho = paths[argmin([0, 1], (tau) => scatter(paths[tau]))].at(-1);
  const u = spacings(x);
  const d = mean(span(1, k).map((i) => (i / k) ** -rho));
  const D = (a: number) => mean(span(1, k).map((i) => (i / k) ** -a * u[i - 1]));
  const beta = ((k / n) ** rho * (d * D(0) - D(rho))) / (d * D(rho) - D(2 * rho));
  const base = ((1 - rho) ** 2 * n ** (-2 * rho)) / (-2 * rho * beta ** 2);
  return within(x, Math.floor(base ** (1 / (1 - 2 * rho))));
}

export function dreesKaufmann(x: number[], givenRho?: number): number {
  const n = x.length;
  const h = hills(x);
  const drift = (k: number) =>
    Math.max(...span(1, k).map((i) => Math.sqrt(i) * Math.abs(h[i] - h[k])));
  const crossing = (bound: number) => span(1, n - 1).find((k) => drift(k) > bound);
  const gamma = h[Math.floor(2 * Math.sqrt(n))];
  let t = 2.5 * gamma * n ** 0.25;
  while (!crossing(t) || !crossing(t ** 0.7)) t *= 0.9;
  const early = crossing(t ** 0.7);
  const found = 0.5 - Math.log(drift(Math.floor(0.6 * early)) / drift(early)) / Math.log(0.6);
  const rho = givenRho ?? (found < 0 && found > -Infinity ? found : -1);
  const factor = (1 - 2 * rho) ** (1 / rho) * (-2 * rho * gamma ** 2) ** (1 / (1 - 2 * rho));
  return within(x, Math.floor(factor * (early / crossing(t) ** 0.7) ** (1 / 0.3)));
}

export function guillouHall(x: number[], crossing: 'first' | 'lasting'): number {
  const u = spacings(x);
  const t = span(1, u.length).map((k) => {
    const contrast = k * mean(span(1, k).map((i) => (k - 2 * i + 1) * u[i - 1]));
    return (Math.sqrt(3 / k ** 3) * contrast) / mean(u.slice(0, k));
  });
  const ks = span(2, u.length).filter((k) => k + (k >> 1) <= u.length);
  const isHigh = ks.map(
    (k) => Math.sqrt(mean(span(k - (k >> 1), k + (k >> 1)).map((j) => t[j - 1] ** 2))) >= 1.25,
  );
  const holds = (i: number) => (crossing === 'first' ? isHigh[i] : isHigh.slice(i).every(Boolean));
  return ks.find((_, i) => holds(i)) ?? ks.at(-1);
}

export function ksDistance(x: number[]): number {
  const candidates = span(5, x.length - 1).filter((k) => x[k - 1] > x[k]);
  return argmin(candidates, (k) => {
    const alpha = 1 / moment(x, k);
    const gaps = x.slice(0, k).map((value, i) => {
      const p = (value / x[k]) ** -alpha;
      return Math.max(Math.abs(p - (i + 1) / k), Math.abs(p - i / k));
    });
    return Math.max(...gaps);
  });
}

export function quantileDistance(x: number[], depth: number): number {
  const h = hills(x.slice(0, depth));
  return argmin(
    span(2, depth - 1).filter((k) => h[k] > 0),
    (k) => Math.max(...span(1, depth - 1).map((j) => Math.abs(x[j] - x[k - 1] * (k / j) ** h[k]))),
  );
}

export function pathStability(x: number[], decimals = 1): number {
  const h = hills(x);
  const rounded = (k: number, places: number) => Math.round(h[k] * 10 ** places);
  const runFrom = (first: number) => {
    let last = first;
    while (rounded(last + 1, decimals) === rounded(first, decimals)) last++;
    return span(first, last);
  };
  const run = runFrom(argmin(span(5, x.length - 1), (k) => -runFrom(k).length));
  const fine = run.map((k) => rounded(k, decimals + 2));
  const count = (k: number) => fine.filter((each) => each === fine[k - run[0]]).length;
  return argmin(run.toReversed(), (k) => -count(k));
}
