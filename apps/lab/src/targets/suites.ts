import type { TargetSuite } from './cell.js';

export const suites: TargetSuite[] = [];
