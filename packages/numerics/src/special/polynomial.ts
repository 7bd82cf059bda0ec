/** Σ coefficients[j] tʲ, by Horner's rule. */
export function polynomial(coefficients: readonly number[], t: number): number {
  let sum = 0;
  for (let j = coefficients.length - 1; j >= 0; j--) sum = sum * t + coefficients[j];
  return sum;
}
