import { messageOf } from '@paretian/core';
import { batch, computed, signal } from '@preact/signals';
import type { Study } from 'paretian';
import { MODEL_MEASURE } from '../plugin/plan.js';
import { activePlugin, type ActivePlugin, type EstimatorInfo } from '../plugin/store.js';
import type { FormValues } from '../shared/option-form.js';
import { setting } from '../shared/settings.js';
import { readEntries, studyOf, type DesignText, type Entry } from './design.js';
import { PRESETS, type Preset } from './presets.js';

const start = PRESETS[0].design;

export const settings = {
  law: setting('compare.law', start.law),
  parameters: setting('compare.parameters', start.parameters),
  estimators: setting('compare.estimators', start.estimators),
  n: setting('compare.n', start.n),
  replications: setting('compare.replications', start.replications),
  seed: setting('compare.seed', start.seed),
};
export const quantity = setting('compare.quantity', 'alpha');

const FIELDS = Object.keys(settings) as (keyof DesignText)[];

const design = computed(
  () => Object.fromEntries(FIELDS.map((field) => [field, settings[field].value])) as DesignText,
);

/** A plugin's entries stay out of the address, since its code does. A new plugin starts afresh. */
const edited = signal<{ plugin?: ActivePlugin; entries: Entry[] }>({ entries: [] });

const ownEntries = computed(() => {
  const plugin = activePlugin.value;
  if (edited.value.plugin === plugin) return edited.value.entries;
  const { estimators = [], models = [] } = plugin ?? {};
  return [
    ...estimators.map(entryFor),
    ...models.map(({ name }): Entry => ({ name: MODEL_MEASURE, options: { model: name } })),
  ];
});

/** A rule for k has no truth of its own, so it is judged by the estimate that it leads to. */
function entryFor({ name, kind }: EstimatorInfo): Entry {
  return kind === 'k-selection' ? { name: 'hill', options: { k: name } } : { name };
}

/** Whether an entry needs the plugin, for its estimator or for an option. */
export function isOwn({ name, options = {} }: Entry): boolean {
  const { estimators = [], fits = [], models = [], laws = [] } = activePlugin.value ?? {};
  const values = Object.values(options);
  return (
    [...estimators, ...fits].some((own) => own.name === name || values.includes(own.name)) ||
    [...models, ...laws].some((own) => values.includes(own.name))
  );
}

export const entries = computed(() => [
  ...(readEntries(settings.estimators.value) ?? []),
  ...ownEntries.value,
]);

export function setEntries(all: readonly Entry[]): void {
  batch(() => {
    settings.estimators.value = JSON.stringify(all.filter((entry) => !isOwn(entry)));
    edited.value = { plugin: activePlugin.value, entries: all.filter(isOwn) };
  });
}

export const currentPreset = computed(() =>
  PRESETS.find((preset) => FIELDS.every((field) => preset.design[field] === design.value[field])),
);

export function choosePreset(preset: Preset): void {
  batch(() => {
    for (const field of FIELDS) settings[field].value = preset.design[field];
    quantity.value = 'alpha';
  });
}

interface StudySettings extends Record<'n' | 'replications' | 'seed', number> {
  law: string;
  parameters: FormValues;
  entries: readonly Entry[];
  quantity: string;
}

/** Replaces every setting, for a study that another view asks for. */
export function openStudy(study: StudySettings): void {
  batch(() => {
    for (const field of ['law', 'n', 'replications', 'seed'] as const) {
      settings[field].value = String(study[field]);
    }
    settings.parameters.value = JSON.stringify(study.parameters);
    setEntries(study.entries);
    quantity.value = study.quantity;
  });
}

export type Request = { study: Study; plugin: string | undefined } | { fault: string };

/** What the settings ask for. */
export const request = computed((): Request => {
  try {
    return { study: studyOf(design.value, ownEntries.value), plugin: activePlugin.value?.source };
  } catch (error) {
    return { fault: messageOf(error) };
  }
});
