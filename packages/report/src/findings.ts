import type { Analysis } from '@paretian/analysis';
import type { Result } from '@paretian/core';
import { capitalized, labelOf } from './tables.js';

/** What readers call the parts of an analysis, by their keys. */
const PART_NAMES = {
  stable: 'stable fit',
  garch: 'GARCH fit',
  twoSidedDeviation: 'deviation',
  serialDependence: 'test of independence',
  clustering: 'test of clustering',
  lower: 'lower tail',
  upper: 'upper tail',
  stability: 'stability test',
  normality: 'normality test',
  summation: 'summation check',
  tailShapes: 'tail shape',
  valueAtRisk: 'value at risk',
  expectedShortfall: 'expected shortfall',
};

/** Every warning of an analysis once, with the parts that gave it; of the risks, the supported. */
export function warningsOf({
  warnings,
  garch,
  stable,
  tails,
  risk,
  verdict,
  extra = {},
}: Analysis): string[] {
  const from = (part: string, result?: Result) =>
    (result?.warnings ?? []).map(({ message }) => ({ part, message }));
  const ofFit = from(PART_NAMES.stable, stable);
  const ofRisk = (['valueAtRisk', 'expectedShortfall', 'twoSidedDeviation'] as const)
    .flatMap((key) =>
      verdict.supportedModels[key].flatMap((model) => from(PART_NAMES[key], risk[key][model])),
    )
    .filter(({ message }) => !ofFit.some((warning) => warning.message === message));
  return merged([
    ...warnings.map(({ message }) => ({ message })),
    ...from(PART_NAMES.garch, garch),
    ...ofFit,
    ...from(PART_NAMES.lower, tails.lower),
    ...from(PART_NAMES.upper, tails.upper),
    ...ofRisk,
    ...Object.entries(extra).flatMap(([name, result]) => from(name, result)),
  ]);
}

/** The warnings of {@link warningsOf}, and then those of the checks and the unsupported models. */
export function allWarningsOf(analysis: Analysis): string[] {
  const { tests, summation, tailShapes, risk } = analysis;
  const first = warningsOf(analysis);
  const under = (prefix: string, parts: Partial<Record<string, Pick<Result, 'warnings'>>>) =>
    Object.entries(parts).flatMap(([key, result]) =>
      (result?.warnings ?? []).map(({ message }) => ({
        part: nameOfPart(analysis, prefix + key),
        message,
      })),
    );
  const others = [
    ...under('', { ...tests, summation }),
    ...under('tailShapes.', tailShapes),
    ...Object.entries(risk).flatMap(([measure, byModel]) => under(`risk.${measure}.`, byModel)),
  ].filter(({ message }) => !first.some((text) => text.endsWith(message)));
  return [...first, ...merged(others)];
}

/** The parts that have no answer, each cause once. */
export function omissionsOf(analysis: Analysis): string[] {
  return merged(
    analysis.omitted.map(({ part, message }) => ({ part: nameOfPart(analysis, part), message })),
  );
}

/** `risk.valueAtRisk.stable` is the "value at risk (stable fit)". */
function nameOfPart(analysis: Analysis, path: string): string {
  if (path.startsWith('extra.')) return path.slice('extra.'.length);
  const names: Partial<Record<string, string>> = PART_NAMES;
  const keys = path.replace(/^(risk|tails|tests)\./, '').split('.');
  const [name, ...qualifiers] = keys.map((key, i) =>
    i > 0 && path.startsWith('risk.') ? labelOf(analysis, key) : (names[key] ?? key),
  );
  return qualifiers.length > 0 ? `${name} (${qualifiers.join(', ')})` : name;
}

function merged(findings: readonly { part?: string; message: string }[]): string[] {
  const partsByMessage = new Map<string, Set<string>>();
  for (const { part, message } of findings) {
    const parts = partsByMessage.get(message) ?? new Set();
    partsByMessage.set(message, part === undefined ? parts : parts.add(part));
  }
  return [...partsByMessage].map(([message, parts]) =>
    parts.size > 0 ? `${capitalized([...parts].join(', '))}: ${message}` : message,
  );
}
