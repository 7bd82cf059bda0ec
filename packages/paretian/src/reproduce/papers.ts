import type { Reproduction } from './types.js';

/** The papers by their names on the command line, each loaded when it is asked for. */
export const PAPERS: Readonly<Record<string, () => Promise<Reproduction>>> = {
  brahimi: async () => (await import('./brahimi/index.js')).brahimi,
  dumouchel: async () => (await import('./dumouchel/index.js')).dumouchel,
  'mittnik-rachev': async () => (await import('./mittnik-rachev/index.js')).mittnikRachev,
};
