import {
  analyze,
  annualTotal,
  compareFits,
  createRegistry,
  lossModelOf,
  ParetianError,
  runByGroup,
  summarizeResult,
  withAdvice,
  type AnyAnalysis,
  type Control,
  type Notice,
  type Registry,
  type ResultSummary,
} from 'paretian';
import {
  renderAnnualTotalReport,
  renderFitsReport,
  renderGroupsReport,
  renderHtmlReport,
  type HtmlReportOptions,
} from 'paretian/html';
import { modelsOf, namedEstimators, ranksOwnLaws, type Request } from './request.js';
import type { Reading, Series } from './series.js';
import { worded } from './wording.js';

/** The answer to a request, in each form that the page needs. */
export interface Answer {
  /** What the command prints as JSON, but for the source. */
  readonly result: object;
  readonly warnings: readonly Notice[];
  readonly page: (options: HtmlReportOptions) => Promise<string>;
  /** Only that of a single series, which the page lays out itself. */
  readonly analysis?: AnyAnalysis;
}

type AnswerOfOne = Answer & { readonly row: () => ResultSummary };

function answerOne(
  { data }: Series,
  request: Request,
  registry: Registry,
  control: Control,
): AnswerOfOne {
  const { task, options } = request;
  const laws = ranksOwnLaws(request) ? registry.laws() : undefined;
  switch (task) {
    case 'analyze': {
      const named = namedEstimators(request).map(
        ([option, name]) => [option, registry.get(name)] as const,
      );
      const models = modelsOf(request)?.map((name) => lossModelOf(name, registry));
      const result = analyze(
        data,
        { ...options, ...Object.fromEntries(named), models, laws },
        control,
      );
      return {
        result,
        analysis: result,
        warnings: result.warnings,
        row: () => summarizeResult(worded(result, task)),
        page: (page) => renderHtmlReport(data, worded(result, task), { ...page, registry }),
      };
    }
    case 'fit': {
      const result = compareFits(data, { laws }, control);
      return {
        result,
        warnings: [],
        row: () => summarizeResult(worded(result, task)),
        page: (page) => renderFitsReport(data, worded(result, task), page),
      };
    }
    case 'aggregate': {
      // Through a registry, the model of a claim can be a family's name.
      const linked = createRegistry(registry)
        .register(annualTotal)
        .get({ name: annualTotal.name, options });
      const result = (linked as typeof annualTotal).estimate(data, {}, control);
      return {
        result,
        warnings: result.warnings,
        row() {
          const summary = summarizeResult(worded(result, task));
          const years = { name: 'years', label: 'years', value: result.details.span.years };
          return { ...summary, cells: summary.cells.toSpliced(1, 0, years) };
        },
        page: (page) => renderAnnualTotalReport(worded(result, task), page),
      };
    }
  }
}

/** Does the task on the series, or on each group. It fails only if no group has an answer. */
export function answer(
  reading: Reading,
  request: Request,
  registry: Registry,
  control: Control,
): Answer {
  if (!('groups' in reading)) return answerOne(reading, request, registry, control);
  const { by, groups } = runByGroup(
    reading,
    (group) => {
      const series = group.series();
      return { ...answerOne(series, request, registry, {}), source: series.source };
    },
    control,
  );
  const [first] = groups;
  if (first.error && groups.every(({ error }) => error)) {
    const { code, advice, subject } = first.error;
    const message = `No group has an answer. The first is "${first.key}": ${withAdvice(first.error, []).message}`;
    throw new ParetianError(code, message, { advice, subject });
  }
  const rows = groups.map(({ key, result, error }) => {
    if (!result) return { key, error: worded(error, request.task) };
    const row = result.row();
    const warnings = [...worded(result.source.warnings, request.task), ...row.warnings];
    return { key, result: { ...row, warnings } };
  });
  const entries = groups.map(({ key, result: done, error }) => ({
    key,
    result: done?.result,
    error,
    source: done?.source,
  }));
  return {
    result: { by, groups: entries },
    warnings: [],
    page: (page) => renderGroupsReport({ by, groups: rows }, page),
  };
}
