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

/** The model as its equations read: the oracle for the tuned code. */
export function plainModel(values: readonly number[], parameters: Parameters, period = 1) {
  const { omega, alpha1, beta1, degreesOfFreedom } = parameters;
  const predict = predictor(parameters, period);
  const shocks: number[] = [];
  for (const value of values) shocks.push(value - predict(values, shocks));
  let variance = omega + ((alpha1 + beta1) * shocks.reduce((s, e) => s + e * e, 0)) / values.length;
  const logDensity =
    'degreesOfFreedom' in parameters
      ? (z: number) =>
          logGamma((degreesOfFreedom + 1) / 2) -
          logGamma(degreesOfFreedom / 2) -
          Math.log(Math.PI * (degreesOfFreedom - 2)) / 2 -
          ((degreesOfFreedom + 1) / 2) * Math.log(1 + (z * z) / (degreesOfFreedom - 2))
      : (z: number) => -(Math.log(2 * Math.PI) + z * z) / 2;
  const residuals: number[] = [];
  const terms = shocks.map((shock) => {
    const volatility = Math.sqrt(variance);
    residuals.push(shock / volatility);
    variance = omega + alpha1 * shock * shock + beta1 * variance;
    return logDensity(shock / volatility) - Math.log(volatility);
  });
  const forecast = { mean: predict(values, shocks), volatility: Math.sqrt(variance) };
  return { terms, logLikelihood: terms.reduce((a, b) => a + b), residuals, forecast };
}

/** A series from the model. Any degrees of freedom must be whole. */
export function simulate(parameters: Parameters, n: number, seed: number, period = 1): number[] {
  const { omega, alpha1, beta1, degreesOfFreedom } = parameters;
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
  let variance = omega;
  for (let t = -200; t < n; t++) {
    const shock = Math.sqrt(variance) * innovation();
    values.push(predict(values, shocks) + shock);
    shocks.push(shock);
    variance = omega + alpha1 * shock * shock + beta1 * variance;
  }
  return values.slice(-n);
}

export function valuesOf({ estimates }: { estimates: Record<string, { value: number }> }) {
  return Object.fromEntries(Object.entries(estimates).map(([name, { value }]) => [name, value]));
}

export const TYPICAL = { mu: 0.05, omega: 0.05, alpha1: 0.12, beta1: 0.83 };
