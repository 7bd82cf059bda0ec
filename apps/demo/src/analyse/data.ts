import { batch, computed, signal } from '@preact/signals';
import type { FormValues } from '../shared/option-form.js';
import type { DataFile } from './request.js';
import {
  changedByHand,
  dataName,
  example,
  OF_THE_NUMBERS,
  OWN,
  replaceSettings,
  resetSettings,
  settings,
} from './settings.js';

/** These say what is asked, and nothing of a file, so they hold for any data. */
const OF_ANY_DATA = [
  'probability',
  'confidence',
  'tailIndex',
  'dependence',
  'r',
  'parameterization',
];

export const ownFile = signal<DataFile | undefined>(undefined);

/** The text that was last pasted or typed. */
export const pasted = signal('');

export const file = computed((): DataFile | undefined => {
  if (!example.value) return ownFile.value;
  const name = `${example.value.name}.csv`;
  const content = new URL(`examples/${name}`, document.baseURI).href;
  return { id: name, name, origin: 'example', content };
});

const left = new Map<string, { values: FormValues; byHand: readonly string[] }>();

/** Turns to an example or to the user's data. Each has the settings with which it was left. */
export function chooseData(name: string) {
  const [values, byHand] = [settings.value, [...changedByHand]];
  left.set(dataName.value, { values, byHand });
  const carried = Object.entries(values).filter(
    ([each]) => name === OWN && OF_ANY_DATA.includes(each) && byHand.includes(each),
  );
  const earlier = left.get(name);
  changedByHand.clear();
  for (const each of earlier?.byHand ?? []) changedByHand.add(each);
  batch(() => {
    dataName.value = name;
    replaceSettings(
      earlier?.values ?? { ...example.value?.settings, ...Object.fromEntries(carried) },
    );
  });
}

let filesOpened = 0;

/**
 * Text counts as pasted. What was chosen for the last numbers is reset, and under another name so
 * is what described the last file. A link's settings stay, since the right file may yet come.
 */
export function openData(data: File | string) {
  const id = String(++filesOpened);
  const isText = typeof data === 'string';
  const next: DataFile = isText
    ? { id, name: 'pasted.txt', origin: 'pasted', content: new Blob([data]) }
    : { id, name: data.name, origin: 'disk', content: data };
  const last = ownFile.value;
  const isRepeat = last?.origin === 'pasted' && data === pasted.value;
  const isOutdated = (name: string) =>
    last?.name === next.name ? OF_THE_NUMBERS.includes(name) : !OF_ANY_DATA.includes(name);
  batch(() => {
    if (example.value) chooseData(OWN);
    if (last && !isRepeat) resetSettings([...changedByHand].filter(isOutdated));
    if (isText) pasted.value = data;
    ownFile.value = next;
  });
}
