import type { Reproduction } from './types.js';

/** The papers by their names on the command line, each loaded when it is asked for. */
export const PAPERS: Readonly<Record<string, () => Promise<Reproduction>>> = {
  'meraghni-soltane': async () => (await import('./meraghni-soltane/index.js')).meraghniSoltane,
  brahimi: async () => (await import('./brahimi/index.js')).brahimi,
  'stachura-wodecka': async () => (await import('./stachura-wodecka/index.js')).stachuraWodecka,
  dumouchel: async () => (await import('./dumouchel/index.js')).dumouchel,
  'mittnik-rachev': async () => (await import('./mittnik-rachev/index.js')).mittnikRachev,
};
