import { computed } from '@preact/signals';
import type { FunctionComponent } from 'preact';
import { view } from '../shared/view.js';

export interface View {
  readonly name: string;
  readonly title: string;
  /** Each view is downloaded when it is first opened. */
  readonly load: () => Promise<FunctionComponent>;
}

export const VIEWS: readonly View[] = [
  {
    name: 'analyse',
    title: 'Analyse',
    load: async () => (await import('../analyse/view.js')).AnalyseView,
  },
  {
    name: 'law',
    title: 'The stable law',
    load: async () => (await import('../law/view.js')).LawView,
  },
  {
    name: 'compare',
    title: 'Compare',
    load: async () => (await import('../compare/view.js')).CompareView,
  },
  {
    name: 'plugin',
    title: 'Your own estimator',
    load: async () => (await import('../plugin/view.js')).PluginView,
  },
];

export const currentView = computed(
  () => VIEWS.find(({ name }) => name === view.value) ?? VIEWS[0],
);
