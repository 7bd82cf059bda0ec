import type { Reproduction } from './types.js';

/** The papers by their names on the command line, each loaded when it is asked for. */
export const PAPERS: Readonly<Record<string, () => Promise<Reproduction>>> = {
  // 'mittnik-rachev': async () => (await import('./mittnik-rachev/index.js')).mittnikRachev,
};
