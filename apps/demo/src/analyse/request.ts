import type { SeriesTransformName } from 'paretian';
import type { FormValues } from '../shared/option-form.js';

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
  /** The options of `readColumn`. */
  readonly reading: FormValues;
  readonly transform: SeriesTransformName | undefined;
  /** The options of `analyze`. */
  readonly options: FormValues;
  /** The names of further estimators on the plot against k. */
  readonly curves: readonly string[];
  readonly plugin: string | undefined;
}

export const seriesKey = ({ file, reading, transform }: Request) =>
  JSON.stringify([file.id, reading, transform]);

/** A plugin bears on the analysis only as a rule for k. */
export const analysisKey = (request: Request) =>
  JSON.stringify([
    seriesKey(request),
    request.options,
    typeof request.options.k === 'string' && request.plugin,
  ]);

/** The curves against k stay as they are while k moves. */
export const curvesKey = (request: Request) =>
  JSON.stringify([
    seriesKey(request),
    { ...request.options, k: undefined },
    request.curves,
    request.plugin,
  ]);

/** How the command, and so the reader's messages, spell an option. */
export const flagOf = (name: string) =>
  `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
