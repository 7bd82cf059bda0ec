import type { AnyAnalysis } from '@paretian/analysis';
import type { Result } from '@paretian/core';
import { answerOf, hasIndex, LEADING_MEASURES, MEASURE_NAMES } from './answer.js';
import { formatPercent } from './numbers.js';
import { routesOf } from './return-levels.js';
import { capitalized, countOf, labelOf } from './tables.js';

interface Finding {
  readonly part?: string;
  readonly code?: string;
  readonly message: string;
}

/** What readers call the parts of an analysis, by their keys. */
const PART_NAMES = {
  stable: 'stable fit',
  garch: 'GARCH fit',
  serialDependence: 'test of independence',
  clustering: 'test of clustering',
  lower: 'lower tail',
  upper: 'upper tail',
  stability: 'stability test',
  normality: 'normality test',
  summation: 'summation check',
  tailShapes: 'tail shape',
  returnLevels: 'return levels',
  ...MEASURE_NAMES,
};

/** The warnings that bear on the answer or on what the user asked for, each once with its parts. */
export const warningsOf = (analysis: AnyAnalysis): string[] => merged(mainWarnings(analysis));

/** The same with their codes, by which the warnings of several analyses can be matched. */
export function codedWarningsOf(analysis: AnyAnalysis): { code: string; message: string }[] {
  const findings = mainWarnings(analysis);
  const codes = [...new Map(findings.map(({ message, code = '' }) => [message, code])).values()];
  return merged(findings).map((message, i) => ({ code: codes[i], message }));
}

/** For each finding about the data, the codes under which a part may say it again. */
const RESTATED_BY: Partial<Record<string, string[]>> = {
  'second-population': ['second-population'],
  'wild-value': ['wild-value'],
  cap: ['cap', 'ties'],
  'mass-at-zero': ['ties'],
  rounded: ['rounded', 'ties'],
};

function mainWarnings(analysis: AnyAnalysis): Finding[] {
  const { warnings, garch, stable, tails, risk, verdict, options, extra = {} } = analysis;
  // What the analysis says of the data, its parts need not repeat.
  const said = warnings.flatMap(({ code }) => RESTATED_BY[code] ?? []);
  const news = (part: string, result?: Pick<Result, 'warnings'>) =>
    from(part, { warnings: result?.warnings.filter(({ code }) => !said.includes(code)) ?? [] });
  const ofFurther = (analysis.furtherProbabilities ?? []).flatMap((further) =>
    LEADING_MEASURES.flatMap((measure) => {
      const model = further.recommended[measure]?.model;
      const part = `${PART_NAMES[measure]} at ${formatPercent(further.probability)}`;
      return model === undefined ? [] : news(part, further.risk[measure][model]);
    }),
  );
  const ofRisk = LEADING_MEASURES.flatMap((measure) => {
    const { model, k } = answerOf(analysis, measure) ?? {};
    const result = model === undefined ? undefined : risk[measure][model];
    // At another k, the same model is another fit.
    return countOf(result) === k ? news(PART_NAMES[measure], result) : [];
  });
  return [
    ...warnings.map(({ code, message }) => ({ code, message })),
    ...routesOf(analysis).flatMap((route) => news(route.name, route)),
    ...from(PART_NAMES.garch, garch),
    ...(['lower', 'upper'] as const)
      .filter((side) => options.tailIndex ?? (side === options.tail && hasIndex(analysis, side)))
      .flatMap((side) => news(PART_NAMES[side], tails[side])),
    ...ofRisk,
    ...ofFurther,
    ...news(`risk of ${options.horizon} steps`, analysis.horizon),
    ...(verdict.stable === 'consistent' ? news(PART_NAMES.stable, stable) : []),
    ...Object.entries(extra).flatMap(([name, result]) => from(name, result)),
  ];
}

const from = (part: string, result?: Pick<Result, 'warnings'>) =>
  (result?.warnings ?? []).map(({ code, message }) => ({ part, code, message }));

/** The warnings of {@link warningsOf}, and then those of the checks and the unsupported models. */
export function allWarningsOf(analysis: AnyAnalysis): string[] {
  const { stable, tails, tests, summation, tailShapes, risk } = analysis;
  const under = (prefix: string, parts: Partial<Record<string, Pick<Result, 'warnings'>>>) =>
    Object.entries(parts).flatMap(([key, result]) =>
      from(nameOfPart(analysis, prefix + key), result),
    );
  const others = [
    ...under('', { ...tests, summation }),
    ...under('tailShapes.', tailShapes),
    ...Object.entries(risk).flatMap(([measure, byModel]) => under(`risk.${measure}.`, byModel)),
  ];
  // A model repeats the warnings of the fit behind it, and need not be named beside that fit.
  const ofFits = [...mainWarnings(analysis), ...under('', { stable, ...tails })];
  const isNew = ({ message }: Finding) => !ofFits.some((fit) => fit.message === message);
  return merged([...ofFits, ...others.filter(isNew)]);
}

/** The parts that have no answer, each cause once. */
export function omissionsOf(
  analysis: AnyAnalysis,
  isShown: (part: string) => boolean = () => true,
): string[] {
  return merged(
    analysis.omitted
      .filter(({ part }) => isShown(part))
      .map(({ part, message }) => ({ part: nameOfPart(analysis, part), message })),
  );
}

/** `risk.valueAtRisk.stable` is the "value at risk (stable fit)". */
function nameOfPart(analysis: AnyAnalysis, path: string): string {
  if (path.startsWith('extra.')) return path.slice('extra.'.length);
  const names: Partial<Record<string, string>> = PART_NAMES;
  const keys = path.replace(/^(risk|tails|tests)\./, '').split('.');
  const [name, ...qualifiers] = keys.map((key, i) =>
    i > 0 && path.startsWith('risk.') ? labelOf(analysis, key) : (names[key] ?? key),
  );
  if (name === 'recommended') return `recommended ${qualifiers[0]}`;
  return qualifiers.length > 0 ? `${name} (${qualifiers.join(', ')})` : name;
}

function merged(findings: readonly Finding[]): string[] {
  const partsByMessage = new Map<string, Set<string>>();
  for (const { part, message } of findings) {
    const parts = partsByMessage.get(message) ?? new Set();
    partsByMessage.set(message, part === undefined ? parts : parts.add(part));
  }
  return [...partsByMessage].map(([message, parts]) =>
    parts.size > 0 ? `${capitalized([...parts].join(', '))}: ${message}` : message,
  );
}
