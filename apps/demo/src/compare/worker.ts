import { expose } from 'comlink';
import type { Study } from 'paretian';
import { registryWith } from '../plugin/registry.js';
import { followStudy, type Snapshot } from './follow-study.js';

const api = {
  async follow(study: Study, plugin: string | undefined, report: (snapshot: Snapshot) => unknown) {
    await followStudy(study, await registryWith(plugin), report);
  },
};

export type CompareApi = typeof api;

expose(api);
