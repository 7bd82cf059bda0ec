import { ParetianError } from '@paretian/core';
import { createContext, type ReproduceOptions } from './context.js';
import type { Findings, Reproduction } from './types.js';

/** The papers by their names on the command line, each loaded when it is asked for. */
const PAPERS: Readonly<Record<string, () => Promise<Reproduction>>> = {
  'meraghni-soltane': async () => (await import('./meraghni-soltane/index.js')).meraghniSoltane,
  brahimi: async () => (await import('./brahimi/index.js')).brahimi,
  'stachura-wodecka': async () => (await import('./stachura-wodecka/index.js')).stachuraWodecka,
  dumouchel: async () => (await import('./dumouchel/index.js')).dumouchel,
  'mittnik-rachev': async () => (await import('./mittnik-rachev/index.js')).mittnikRachev,
};

/** The names that `reproducePaper` takes. */
export const paperNames: readonly string[] = /* @__PURE__ */ Object.keys(PAPERS);

/**
 * Computes a paper's tables and figures again, and judges each printed value against ours. The
 * simulations are seeded, so the same options give the same findings.
 *
 * @throws `invalid-option` for an unknown name, or a scale that is not a positive number.
 * @example
 * ```ts
 * import { reproducePaper } from '@paretian/reproduce';
 *
 * const { tables } = await reproducePaper('meraghni-soltane', { scale: 0.005 });
 * console.log(tables[0].title, tables[0].cells[0]);
 * ```
 */
export async function reproducePaper(
  name: string,
  options: ReproduceOptions = {},
): Promise<Findings> {
  if (!paperNames.includes(name)) {
    const message = `There is no paper "${name}". Choose one of ${paperNames.join(', ')}.`;
    throw new ParetianError('invalid-option', message);
  }
  const { scale = 1 } = options;
  if (!(Number.isFinite(scale) && scale > 0)) {
    throw new ParetianError('invalid-option', `The scale must be a positive number, not ${scale}.`);
  }
  const paper = await PAPERS[name]();
  return { name, citation: paper.citation, ...(await paper.run(createContext(options))) };
}
