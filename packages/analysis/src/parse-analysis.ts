import { ParetianError, parse } from '@paretian/core';
import type { Analysis } from './types.js';

const NEWEST_VERSION = 1;

/** What every analysis of version 1 holds. A field that is added later must be optional. */
const REQUIRED = {
  number: ['n', 'options.center', 'options.probability', 'options.r', 'options.confidence'],
  string: ['options.tail', 'options.parameterization', 'verdict.stable', 'verdict.text.stable'],
  object: [
    'tests',
    'tails',
    'tailShapes',
    'risk.valueAtRisk',
    'risk.expectedShortfall',
    'risk.twoSidedDeviation',
  ],
  list: [
    'sides',
    'omitted',
    'warnings',
    'verdict.supportedModels.valueAtRisk',
    'verdict.supportedModels.expectedShortfall',
    'verdict.supportedModels.twoSidedDeviation',
  ],
};

/**
 * Reads an analysis that `serialize` or `paretian analyze --json` wrote, in this release or an
 * earlier one. Fields that it does not know, such as the command's `source`, are kept.
 *
 * @throws `invalid-data` if the text is not an analysis, or is one of a newer format.
 * @example
 * ```ts
 * import { analyze, parseAnalysis } from '@paretian/analysis';
 * import { serialize } from '@paretian/core';
 * import { stable } from '@paretian/stable-dist';
 *
 * const returns = stable({ alpha: 1.5, scale: 0.01 }).sample(3000, { seed: 1 });
 * const saved = serialize(analyze(returns, { tail: 'lower' }));
 * parseAnalysis(saved).n; // 3000
 * ```
 */
export function parseAnalysis(text: string): Analysis {
  if (typeof text !== 'string') {
    const message = `parseAnalysis takes JSON text, not a value of type ${kindOf(text)}.`;
    throw new ParetianError('invalid-data', message);
  }
  // Editors and shells on Windows put a byte-order mark before a saved file.
  const saved = parse(text.replace(/^\uFEFF/, ''));
  const version = valueAt(saved, 'schemaVersion');
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    throw notAnAnalysis('"schemaVersion" is missing or not a whole number from 1');
  }
  if (version > NEWEST_VERSION) {
    throw new ParetianError(
      'invalid-data',
      `This analysis has schemaVersion ${version}, but this release reads up to ${NEWEST_VERSION}. Update Paretian to open it.`,
    );
  }
  for (const [kind, paths] of Object.entries(REQUIRED)) {
    const faulty = paths.find((path) => kindOf(valueAt(saved, path)) !== kind);
    if (faulty) throw notAnAnalysis(`"${faulty}" is missing or not of type ${kind}`);
  }
  return saved as Analysis;
}

function valueAt(root: unknown, path: string): unknown {
  return path
    .split('.')
    .reduce((value, key) => (value as Record<string, unknown> | null | undefined)?.[key], root);
}

function kindOf(value: unknown): string {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'list' : typeof value;
}

function notAnAnalysis(cause: string): ParetianError {
  return new ParetianError(
    'invalid-data',
    `The text is not a saved analysis: ${cause}. Save one with "paretian analyze --json" or serialize.`,
  );
}
