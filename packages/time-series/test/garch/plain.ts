import { createRandom, logGamma } from '@paretian/numerics';

/** Parameters by their names in a result. */
export type Parameters = Record<string, number>;

/** The product of a plain and a seasonal lag polynomial, written out. */
function polynomial(parameters: Parameters, name: 'ar' | 'ma', period: number): number[] {
  const sign = name === 'ar' ? -1 : 1;
  const terms = (prefix: string) => {
    const found = [1];
    for (let i = 1; `${prefix}${i}` in parameters; i++) found.push(sign * parameters[prefix + i]);
    return found;
  };
  const [plain, seasonal] = [terms(name), terms(`s${name}`)];
  const product = new Array<number>(plain.length + (seasonal.length - 1) * period).fill(0);
  plain.forEach((a, i) => {
    seasonal.forEach((b, j) => (product[i + j * period] += a * b));
  });
  return product;
}

/** The conditional mean of the value that follows these values and their shocks. */
function predictor(parameters: Parameters, period: number) {
  const [ar, ma] = [polynomial(parameters, 'ar', period), polynomial(parameters, 'ma', period)];
  return (values: readonly number[], shocks: readonly number[]) => {
    const t = shocks.length;
    let mean = parameters.mu;
    for (let i = 1; i < ar.length && i <= t; i++) mean -= ar[i] * (values[t - i] - parameters.mu);
    for (let i = 1; i < ma.length && i <= t; i++) mean += ma[i] * shocks[t - i];
    return mean;
  };
}

/** The log density of an innovation: normal, or Fernández and Steel's law brought to variance 1. */
export function logDensityOf({ degreesOfFreedom: nu = Infinity, xi = 1 }: Parameters) {
  if (nu === Infinity) return (z: number) => -(Math.log(2 * Math.PI) + z * z) / 2;
  const logPeak = logGamma((nu + 1) / 2) - logGamma(nu / 2) - Math.log(Math.PI * nu) / 2;
  const mean = ((xi - 1 / xi) * 2 * nu * Math.exp(logPeak)) / (nu - 1);
  const deviation = Math.sqrt(((xi ** 2 - 1 + xi ** -2) * nu) / (nu - 2) - mean ** 2);
  return (z: number) => {
    const raw = mean + deviation * z;
    const t = raw < 0 ? raw * xi : raw / xi;
    return (
      Math.log((2 * deviation) / (xi + 1 / xi)) +
      logPeak -
      ((nu + 1) / 2) * Math.log(1 + (t * t) / nu)
    );
  };
}

function nextPower(
  { omega, alpha1, beta1, gamma1 = 0, delta = 2 }: Parameters,
  power: number,
  shock: number,
) {
  const size = Math.abs(shock) - gamma1 * shock;
  return omega + (delta === 2 ? alpha1 * size * size : alpha1 * size ** delta) + beta1 * power;
}

/** The model as its equations read: the oracle for the tuned code. */
export function plainModel(values: readonly number[], parameters: Parameters, period = 1) {
  const { omega, alpha1, beta1, delta = 2 } = parameters;
  const predict = predictor(parameters, period);
  const shocks: number[] = [];
  for (const value of values) shocks.push(value - predict(values, shocks));
  const meanSquare = shocks.reduce((s, e) => s + e * e, 0) / values.length;
  let power = omega + (alpha1 + beta1) * meanSquare ** (delta / 2);
  const logDensity = logDensityOf(parameters);
  const residuals: number[] = [];
  const terms = shocks.map((shock) => {
    const volatility = power ** (1 / delta);
    residuals.push(shock / volatility);
    power = nextPower(parameters, power, shock);
    return logDensity(shock / volatility) - Math.log(volatility);
  });
  const forecast = { mean: predict(values, shocks), volatility: power ** (1 / delta) };
  return { terms, logLikelihood: terms.reduce((a, b) => a + b), residuals, forecast };
}

/** A series from the model. Any degrees of freedom must be whole. */
export function simulate(parameters: Parameters, n: number, seed: number, period = 1): number[] {
  const { omega, degreesOfFreedom, delta = 2 } = parameters;
  const random = createRandom(seed);
  const normal = () => random.normal();
  const innovation = () => {
    if (!('degreesOfFreedom' in parameters)) return normal();
    let chiSquare = 0;
    for (let i = 0; i < degreesOfFreedom; i++) chiSquare += normal() ** 2;
    return normal() * Math.sqrt((degreesOfFreedom - 2) / chiSquare);
  };
  const predict = predictor(parameters, period);
  const values: number[] = [];
  const shocks: number[] = [];
  let power = omega;
  for (let t = -200; t < n; t++) {
    const shock = power ** (1 / delta) * innovation();
    values.push(predict(values, shocks) + shock);
    shocks.push(shock);
    power = nextPower(parameters, power, shock);
  }
  return values.slice(-n);
}

export function valuesOf({ estimates }: { estimates: Record<string, { value: number }> }) {
  return Object.fromEntries(Object.entries(estimates).map(([name, { value }]) => [name, value]));
}

export const TYPICAL = { mu: 0.05, omega: 0.05, alpha1: 0.12, beta1: 0.83 };
