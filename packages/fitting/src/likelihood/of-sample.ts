import { ParetianError, type FamilyLaw, type Sample } from '@paretian/core';

/** The log-likelihood of independent, exactly known values under a law. */
export function sampleLogLikelihood({ values }: Sample, law: FamilyLaw): number {
  // Kahan's summation: the differences that give the derivatives need every digit of the sum.
  let [sum, lost] = [0, 0];
  for (let i = 0; i < values.length; i++) {
    const term = law.logpdf(values[i]) - lost;
    if (!Number.isFinite(term)) return term;
    const next = sum + term;
    lost = next - sum - term;
    sum = next;
  }
  return sum;
}

/** Names the first value that a law rules out. */
export function outsideSupport({ values }: Sample, law: FamilyLaw): ParetianError {
  const index = values.findIndex((x) => !Number.isFinite(law.logpdf(x)));
  return new ParetianError(
    'invalid-data',
    `Value number ${index + 1} is ${values[index]}, where the ${law.family} distribution ` +
      `${JSON.stringify(law.parameters)} has no finite, positive density. Fit another family, or ` +
      'fix its parameters so that its support holds the data.',
  );
}
