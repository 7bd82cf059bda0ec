import { formatTable, type GroupsTextOptions } from '../groups/format.js';
import { windowCount, windowTable, type RollingResults } from './table.js';

/**
 * Rolling estimates as text or CSV, one row a window. A window with no answer says why.
 *
 * @example
 * ```ts
 * import { rollingEstimates } from '@paretian/analysis';
 * import { pareto } from '@paretian/laws';
 * import { formatRolling } from '@paretian/report';
 * import { hill } from '@paretian/tail-index';
 *
 * const losses = pareto({ alpha: 2 }).sample(2000, { seed: 1 });
 * const text = formatRolling(rollingEstimates(losses, { estimator: hill, window: 500, step: 250 }));
 * ```
 */
export function formatRolling(rolling: RollingResults, options: GroupsTextOptions = {}): string {
  return formatTable('formatRolling', windowTable(rolling), windowCount(rolling), options);
}
