import { modelsOf, type Request } from './request.js';

const flagOf = (name: string) =>
  `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** The words of the command that gives the same answer for a file. */
export function commandOf(request: Request, usesPlugin: boolean): string[] {
  const { file, task, reading, transform, by, holdings, observed, options } = request;
  const given: Partial<Request['options']> = {
    ...reading,
    transform,
    by,
    ...holdings,
    ...observed,
    ...options,
  };
  const flags = Object.entries(given).flatMap(([name, value = false]) => {
    if (typeof value === 'boolean') return value ? [flagOf(name)] : [];
    const word = String(value);
    return word.startsWith('-') ? [`${flagOf(name)}=${word}`] : [flagOf(name), word];
  });
  const path = file.name.startsWith('-') ? `./${file.name}` : file.name;
  const models = modelsOf(request);
  if (models) flags.push('--models', models.join(','));
  return ['paretian', task, path, ...flags, ...(usesPlugin ? ['--plugin', './plugin.mjs'] : [])];
}
