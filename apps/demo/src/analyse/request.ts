import {
  builtInModels,
  seriesTransforms,
  type ObservationOptions,
  type SeriesTransformName,
} from 'paretian';
import { readNumber } from '../shared/entry.js';
import type { FormValue, FormValues } from '../shared/option-form.js';
import { HOLDINGS, OBSERVED, READING, TASK_OPTIONS } from './fields.js';
import { taskOf, type Task } from './jobs.js';

export interface DataFile {
  /** Differs whenever the content may. */
  readonly id: string;
  readonly name: string;
  readonly origin: 'disk' | 'pasted' | 'example';
  /** The bytes, or an example's address. */
  readonly content: Blob | string;
}

/** All that a worker needs, so that a new one can take over from one that was stopped. */
export interface Request {
  readonly file: DataFile;
  /** As they were made. The other fields sort them by the function that takes them. */
  readonly settings: FormValues;
  readonly task: Task;
  /** The options of `readColumn`. */
  readonly reading: FormValues;
  readonly transform: SeriesTransformName | undefined;
  readonly by: string | undefined;
  readonly observed: ObservationOptions;
  /** The weights as text under `portfolio`, and the other options of `readPortfolio`. */
  readonly holdings: FormValues;
  /** The options of the task. */
  readonly options: Readonly<Record<string, FormValue | number[]>>;
  /** The names of further estimators on the plot against k. */
  readonly curves: readonly string[];
  readonly plugin: string | undefined;
  /** The names of the plugin's loss models and laws. */
  readonly own?: Readonly<Record<'models' | 'laws', readonly string[]>>;
}

function transformOf({ transform }: FormValues): SeriesTransformName | undefined {
  return Object.hasOwn(seriesTransforms, String(transform))
    ? (transform as SeriesTransformName)
    : undefined;
}

/** As in the command, returns have their losses in the lower tail. */
export function impliedTail(settings: FormValues): 'lower' | 'upper' {
  const transform = transformOf(settings);
  const givesReturns = transform && seriesTransforms[transform].givesReturns;
  // An example's kind says nothing of its prices, once their transform is taken away.
  const isReturns = settings.kind === 'returns' && !('transform' in settings);
  return givesReturns === true || isReturns || 'portfolio' in settings ? 'lower' : 'upper';
}

function listed(value: FormValue): FormValue | number[] {
  const numbers = String(value).split(', ').map(Number);
  return numbers.length > 1 && numbers.every(Number.isFinite) ? numbers : value;
}

export function requestOf(
  file: DataFile,
  settings: FormValues,
  curves: readonly string[],
  plugin: string | undefined,
): Request {
  const task = taskOf(settings.task);
  const among = <Value>(fields: object, read: (value: FormValue) => Value) =>
    Object.fromEntries(
      Object.entries(settings)
        .filter(([name]) => name in fields)
        .map(([name, value]) => [name, read(value)]),
    );
  return {
    file,
    settings,
    task,
    reading: among(READING, (value) => value),
    transform: transformOf(settings),
    by: 'by' in settings ? String(settings.by) : undefined,
    observed: among(OBSERVED, (value) => String(readNumber(String(value)) ?? value)),
    holdings: 'portfolio' in settings ? among(HOLDINGS, (value) => value) : {},
    options: {
      ...(task === 'analyze' && { tail: impliedTail(settings) }),
      ...among(TASK_OPTIONS[task], listed),
    },
    curves,
    plugin,
  };
}

export const seriesKey = ({ file, reading, transform, by, observed, holdings }: Request) =>
  JSON.stringify([file.id, reading, transform, by, observed, holdings]);

/** The loss models of an analysis, if the plugin adds any. Each of its laws is one too. */
export function modelsOf({ task, own }: Request): string[] | undefined {
  if (task !== 'analyze' || !own || own.models.length + own.laws.length === 0) return undefined;
  return [...new Set([...builtInModels.map(({ name }) => name), ...own.models, ...own.laws])];
}

/** Whether the plugin's laws are ranked with the built-in ones. */
export const ranksOwnLaws = ({ task, own }: Request) =>
  task !== 'aggregate' && own !== undefined && own.laws.length > 0;

export const usesOwnModels = (request: Request) =>
  modelsOf(request) !== undefined || ranksOwnLaws(request);

/** A plugin bears on the answer only through an estimator that is named, a loss model or a law. */
export const answerKey = (request: Request) =>
  JSON.stringify([
    seriesKey(request),
    request.task,
    request.options,
    (namedEstimators(request).length > 0 || usesOwnModels(request)) && request.plugin,
  ]);

/** The options that name an estimator, each with that name. */
export const namedEstimators = ({ options }: Pick<Request, 'options'>) =>
  ['k', 'tailIndex'].flatMap((option) => {
    const name = options[option];
    return typeof name === 'string' ? [[option, name] as const] : [];
  });

export const withoutK = (request: Request): Request => ({
  ...request,
  options: Object.fromEntries(Object.entries(request.options).filter(([name]) => name !== 'k')),
});

/** The curves against k stay as they are while k moves. */
export const curvesKey = (request: Request) =>
  JSON.stringify([answerKey(withoutK(request)), request.curves, request.plugin]);

/** Whether the answer depends on the order of the rows, which must then be known. */
export const isOrdered = ({ transform, options }: Pick<Request, 'transform' | 'options'>) =>
  transform !== undefined ||
  options.filter === 'garch' ||
  ['variance', 'innovations', 'horizon'].some((name) => name in options);
