import type { Law, StudySampler } from 'paretian';

/** A law whose samples take the seeds from `first` on, so that any one can be drawn again by hand. */
export const seededFrom = (first: number, law: Pick<Law, 'sample'>): StudySampler => ({
  sample: (n, { replication }) => law.sample(n, { seed: first + replication }),
});
