import { batch, computed, signal } from '@preact/signals';
import { valueOf, type FormValues } from '../shared/option-form.js';
import { setting } from '../shared/settings.js';
import { EXAMPLES } from './examples.js';
import { FIELDS } from './fields.js';
import { kindOf, taskOf } from './jobs.js';

/** Stands in the address for the user's data, which never do. */
export const OWN = 'own';

/** Stands in the address for a setting of the example that was taken away. */
const CLEARED = '~';

/** These hold only for the very numbers on which they were chosen. */
export const OF_THE_NUMBERS = ['k', 'threshold', 'center'];

/** A change of one of these gives other numbers, or puts k to another use. */
const CHANGES_THE_NUMBERS = [
  ...['task', 'column', 'sheet', 'transform', 'by', 'portfolio', 'returnsAs', 'counts'],
  ...['where', 'from', 'to', 'flatten', 'decimal'],
];

export const dataName = setting('analyse.data', EXAMPLES[0].name);
const texts = Object.keys(FIELDS).map((name) => [name, setting(`analyse.${name}`, '')] as const);

export const example = computed(() =>
  dataName.value === OWN
    ? undefined
    : (EXAMPLES.find(({ name }) => name === dataName.value) ?? EXAMPLES[0]),
);

/** Every setting that has a value. Those of a link may be anything, and the library checks them. */
export const settings = computed<FormValues>(() =>
  Object.fromEntries(
    texts.flatMap(([name, { value }]) => {
      const text = value || String(example.value?.settings[name] ?? '');
      return text === '' || text === CLEARED ? [] : [[name, valueOf(text, FIELDS[name])]];
    }),
  ),
);

export const task = computed(() => taskOf(settings.value.task));

/** The names of the settings that were changed on the page, unlike those that a link brought. */
export const changedByHand = new Set<string>();

/** What was reset for the user, who is told so and can have it back. */
export const wasReset = signal<FormValues>({});

export function replaceSettings(next: Partial<FormValues>) {
  batch(() => {
    wasReset.value = {};
    for (const [name, text] of texts) {
      const wanted = String(next[name] ?? '');
      text.value = wanted === String(example.value?.settings[name] ?? '') ? '' : wanted || CLEARED;
    }
  });
}

export function resetSettings(names: readonly string[]) {
  const all = Object.entries(settings.value);
  batch(() => {
    replaceSettings(Object.fromEntries(all.filter(([name]) => !names.includes(name))));
    wasReset.value = Object.fromEntries(all.filter(([name]) => names.includes(name)));
  });
}

/** Changes some settings, and resets those that make no sense after that. */
export function change(some: Partial<FormValues>) {
  const names = Object.keys(some).filter((name) => some[name] !== settings.value[name]);
  const outdated = names.flatMap((name) => outdatedBy(name, some));
  for (const name of names) changedByHand.add(name);
  batch(() => {
    replaceSettings({ ...settings.value, ...some });
    resetSettings(outdated.filter((name) => some[name] === undefined));
  });
}

function outdatedBy(name: string, some: Partial<FormValues>): readonly string[] {
  if (name === 'kind') {
    const kept = kindOf(some.kind)?.offers ?? [];
    const left = kindOf(settings.value.kind)?.offers.filter((each) => !kept.includes(each)) ?? [];
    const hasMeaning = task.value !== 'aggregate' || some.kind === 'claims';
    return [...left, ...(hasMeaning ? [] : ['task']), ...OF_THE_NUMBERS];
  }
  if (name === 'k' && some.k !== undefined) return ['threshold'];
  if (name === 'threshold' && some.threshold !== undefined) return ['k'];
  if (name === 'filter' && some.filter !== 'garch') return ['variance', 'innovations'];
  if (name === 'sheet' || name === 'portfolio') return ['column', ...OF_THE_NUMBERS];
  // A year's total takes one probability.
  if (
    name === 'task' &&
    some.task === 'aggregate' &&
    typeof settings.value.probability === 'string'
  )
    return ['probability', ...OF_THE_NUMBERS];
  return CHANGES_THE_NUMBERS.includes(name) ? OF_THE_NUMBERS : [];
}
