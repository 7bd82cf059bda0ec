import { hill, stable } from 'paretian';

const data: Float64Array = stable({ alpha: 1.5 }).sample(100, { seed: 1 });
export const gamma: number = hill.estimate(data, { k: 10 }).estimates.gamma.value;

// @ts-expect-error The options are typed through the packages, and have not decayed to `any`.
hill.estimate(data, { tail: 'sideways' });
