import { conformanceChecks } from '@paretian/core/testing';
import { describe, it } from 'vitest';
import { family } from './support.js';

describe.each(family)('%s', (_, estimator) => {
  for (const { name, run } of conformanceChecks(estimator)) it(name, run);
});
