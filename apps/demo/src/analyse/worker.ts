import { messageOf } from '@paretian/core';
import { expose } from 'comlink';
import { analyze, ParetianError, registry, serialize, type Control } from 'paretian';
import { analysisFigures } from 'paretian/charts';
import { reportSections } from 'paretian/html';
import { registryWith } from '../plugin/registry.js';
import { sendAdviceWithErrors } from './errors.js';
import { EXAMPLES } from './examples.js';
import { analysisKey, seriesKey, type Request } from './request.js';
import { commandOf, scriptOf } from './script.js';
import { bytesOf, contentsOf, readSeries, type Series } from './series.js';

type Report = (stage: 'Reading' | 'Analysing', fraction: number) => unknown;

const REPORT_EVERY_MS = 80;

/** Keeps the last result of a step, so that a new k does not read the file again. */
function lastResult<Value>() {
  let last: { key: string; value: Value } | undefined;
  return async (key: string, compute: () => Promise<Value>) => {
    if (last?.key !== key) last = { key, value: await compute() };
    return last.value;
  };
}

function reporting(stage: Parameters<Report>[0], report?: Report): Control {
  let reportedAt = -Infinity;
  return {
    onProgress({ done, total }) {
      if (performance.now() - reportedAt < REPORT_EVERY_MS) return;
      reportedAt = performance.now();
      report?.(stage, done / total);
    },
  };
}

const lastBytes = lastResult<Blob>();
const lastSeries = lastResult<Series>();
const lastAnalysis = lastResult<ReturnType<typeof analyze>>();

const bytes = ({ file }: Request) => lastBytes(file.id, () => bytesOf(file));

async function analysed(request: Request, report?: Report) {
  const series = await lastSeries(seriesKey(request), async () =>
    readSeries(await bytes(request), request, reporting('Reading', report)),
  );
  const analysis = await lastAnalysis(analysisKey(request), async () => {
    const { k } = request.options;
    const rule = typeof k === 'string' && { k: (await registryWith(request.plugin)).get(k) };
    return analyze(series.data, { ...request.options, ...rule }, reporting('Analysing', report));
  });
  return { ...series, analysis };
}

/** The plot against k. An estimator that fails is named, and the other curves stand. */
async function againstK(request: Request) {
  const { sample, analysis, label } = await analysed(request);
  const known = await registryWith(request.plugin);
  const faults = new Map<string, string>();
  const estimators = request.curves.map((name) => {
    const estimator = known.get(name);
    const path: typeof estimator.path = (...given) => {
      try {
        return estimator.path(...given);
      } catch (error) {
        faults.set(name, `${name} has no curve here: ${messageOf(error)}`);
        throw new ParetianError('undefined-estimate', messageOf(error));
      }
    };
    return { ...estimator, path };
  });
  const [plot] = analysisFigures(sample, analysis, { label, estimators, only: ['tail-index'] });
  return { plot, sides: analysis.sides.toSorted(), faults: [...faults.values()] };
}

function usesPlugin({ options: { k } }: Request): boolean {
  return typeof k === 'string' && !registry.has(k);
}

const api = {
  inspect: async (request: Request) => contentsOf(await bytes(request), request),

  async analyse(request: Request, report: Report) {
    const { sample, data, analysis, source, title, label, looksLikePrices } = await analysed(
      request,
      report,
    );
    const only = ['tails', 'risk', 'mean-excess', 'qq', 'data', 'density'] as const;
    return {
      title,
      column: source.column,
      looksLikePrices,
      hasNegatives: sample.sorted()[0] < 0,
      tails: analysis.tails,
      sections: reportSections(data, analysis, source),
      figures: analysisFigures(data, analysis, { label, only }),
    };
  },

  againstK,

  async html(request: Request) {
    const { renderHtmlReport } = await import('./html-report.js');
    const { data, analysis, source, title, label } = await analysed(request);
    const { plot } = await againstK(request);
    const only = ['data', 'density', 'tails', 'qq', 'mean-excess', 'risk'] as const;
    const figures = analysisFigures(data, analysis, { label, only }).toSpliced(4, 0, plot);
    const { origin, name } = request.file;
    const example = EXAMPLES.find((each) => origin === 'example' && `${each.name}.csv` === name);
    const warnings = [...(example ? [{ message: example.credit }] : []), ...source.warnings];
    const command = origin === 'disk' ? commandOf(request, usesPlugin(request)) : undefined;
    const options = { title, source: { ...source, warnings }, figures, command };
    return new Blob([await renderHtmlReport(data, analysis, options)], { type: 'text/html' });
  },

  async json(request: Request) {
    const { analysis, source } = await analysed(request);
    const text = serialize({ ...analysis, source }, { indent: 2 });
    return new Blob([text, '\n'], { type: 'application/json' });
  },

  async script(request: Request) {
    const text = request.file.origin === 'disk' ? undefined : await (await bytes(request)).text();
    return new Blob([scriptOf(request, { text, usesPlugin: usesPlugin(request) })], {
      type: 'application/octet-stream',
    });
  },
};

export type AnalyseApi = typeof api;
export type Findings = Awaited<ReturnType<AnalyseApi['analyse']>>;
export type Curves = Awaited<ReturnType<AnalyseApi['againstK']>>;

sendAdviceWithErrors();
expose(api);
