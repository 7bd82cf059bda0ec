import { expose } from 'comlink';
import { registry as builtIns, serialize, type AnyAnalysis, type Control } from 'paretian';
import { registryWith } from '../plugin/registry.js';
import { commandOf } from './command.js';
import { bytesOf, contentsOf } from './contents.js';
import { sendAdviceWithErrors } from './errors.js';
import { EXAMPLES } from './examples.js';
import { estimatorsKey, figuresOf, plotAgainstK } from './figures.js';
import {
  answerKey,
  isOrdered,
  namedEstimators,
  seriesKey,
  withoutK,
  usesOwnModels,
  type Request,
} from './request.js';
import { scriptOf } from './script.js';
import { namesOf, read, type Reading } from './series.js';
import { answer, type Answer } from './tasks.js';
import { usableAdvice, worded } from './wording.js';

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
const lastReading = lastResult<Reading>();
const lastAnswer = lastResult<Answer>();
const lastAutomatic = lastResult<AnyAnalysis['tails']>();

const bytes = ({ file }: Request) => lastBytes(file.id, () => bytesOf(file));

async function answered(request: Request, report?: Report) {
  const reading = await lastReading(`${seriesKey(request)} ${isOrdered(request)}`, async () =>
    read(await bytes(request), request, reporting('Reading', report)),
  );
  const needsPlugin = usesPlugin(request) || request.curves.some((name) => !builtIns.has(name));
  const registry = await registryWith(needsPlugin ? request.plugin : undefined);
  const found = await lastAnswer(answerKey(request), () =>
    Promise.resolve(answer(reading, request, registry, reporting('Analysing', report))),
  );
  const { title, label } = namesOf(reading.source, request);
  const { analysis } = found;
  const drawn =
    analysis && 'data' in reading ? { data: reading.data, analysis, label, registry } : undefined;
  return { ...found, reading, title, drawn, source: worded(reading.source, request.task) };
}

const usesPlugin = (request: Request) =>
  usesOwnModels(request) || namedEstimators(request).some(([, name]) => !builtIns.has(name));

const riskKOf = ({ recommended }: AnyAnalysis) =>
  recommended?.valueAtRisk?.k ?? recommended?.expectedShortfall?.k;

const api = {
  inspect: async (request: Request) => contentsOf(await bytes(request), request),

  async analyse(request: Request, report: Report) {
    const { reading, title, source, drawn, warnings, page } = await answered(request, report);
    return {
      title,
      column: source.column,
      looksLikePrices: reading.looksLikePrices,
      remarks: source.warnings.map(({ message }) => message),
      advice: [...reading.source.warnings, ...warnings].flatMap((each) =>
        usableAdvice(each, request.task),
      ),
      // The page draws the charts of an analysis itself, to its own width.
      page: await page({ source, figures: drawn && [] }),
      analysis: drawn && {
        hasNegatives: drawn.data.values.some((value) => value < 0),
        tails: drawn.analysis.tails,
        riskK: riskKOf(drawn.analysis),
        estimators: estimatorsKey(drawn.analysis),
        figures: figuresOf(drawn),
      },
    };
  },

  async againstK(request: Request) {
    const { drawn } = await answered(request);
    if (!drawn) return undefined;
    const free = withoutK(request);
    const automatic = await lastAutomatic(
      answerKey(free),
      async () => (await answered(free).catch(() => undefined))?.analysis?.tails ?? {},
    );
    return { ...plotAgainstK(drawn, request.curves), automatic };
  },

  async html(request: Request) {
    const { page, source, title, drawn } = await answered(request);
    const { origin, name } = request.file;
    const example = EXAMPLES.find((each) => origin === 'example' && `${each.name}.csv` === name);
    const warnings = [...(example ? [{ message: example.credit }] : []), ...source.warnings];
    const command = origin === 'disk' ? commandOf(request, usesPlugin(request)) : undefined;
    const plot = drawn && request.curves.length > 0 && plotAgainstK(drawn, request.curves).plot;
    const figures = plot ? [...figuresOf(drawn), plot] : undefined;
    const html = await page({ title, source: { ...source, warnings }, figures, command });
    return new Blob([html], { type: 'text/html' });
  },

  async json(request: Request) {
    const { result, reading } = await answered(request);
    const text = serialize({ ...result, source: reading.source }, { indent: 2 });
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
export type ShownAnalysis = NonNullable<Findings['analysis']>;
export type Curves = NonNullable<Awaited<ReturnType<AnalyseApi['againstK']>>>;

sendAdviceWithErrors();
expose(api);
