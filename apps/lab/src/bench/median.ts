import { sampleQuantile } from 'paretian';

export const median = (values: readonly number[]) =>
  sampleQuantile.estimate(values).estimates.quantile.value;
