import { batch, computed, signal } from '@preact/signals';
import { analysisOptions, readOptions, seriesTransforms, type SeriesTransformName } from 'paretian';
import { activePlugin, availableEstimators, type EstimatorInfo } from '../plugin/store.js';
import type { FormValue, FormValues, PlainDeclaration } from '../shared/option-form.js';
import { setting } from '../shared/settings.js';
import { EXAMPLES } from './examples.js';
import type { DataFile, Request } from './request.js';

/** Stands in the address for the user's data, which never do. */
export const OWN = 'own';

function valueOf(text: string, { type }: PlainDeclaration): FormValue {
  if (type === 'boolean') return text === 'true';
  const isNumber = type !== 'text' && text.trim() !== '' && Number.isFinite(Number(text));
  return isNumber ? Number(text) : text;
}

/** The values of a form, each kept in the address. The library checks them. */
function formSettings(declarations: Readonly<Record<string, PlainDeclaration>>) {
  const texts = Object.keys(declarations).map(
    (name) => [name, setting(`analyse.${name}`, '')] as const,
  );
  const values = computed<FormValues>(() =>
    Object.fromEntries(
      texts
        .filter(([, text]) => text.value !== '')
        .map(([name, text]) => [name, valueOf(text.value, declarations[name])]),
    ),
  );
  const replace = (next: Partial<FormValues>) => {
    batch(() => {
      for (const [name, text] of texts) text.value = String(next[name] ?? '');
    });
  };
  const change = (some: Partial<FormValues>) => {
    replace({ ...values.value, ...some });
  };
  return { values, replace, change };
}

export const dataName = setting('analyse.data', EXAMPLES[0].name);
export const transformName = setting('analyse.transform', '');
const curveNames = setting('analyse.curves', '');
export const reading = formSettings({ column: { type: 'text', help: '' }, ...readOptions });
export const options = formSettings(analysisOptions);
export const ownFile = signal<DataFile | undefined>(undefined);

export const example = computed(() =>
  dataName.value === OWN
    ? undefined
    : (EXAMPLES.find(({ name }) => name === dataName.value) ?? EXAMPLES[0]),
);

export const transform = computed(() => {
  const name = transformName.value || (example.value?.transform ?? 'none');
  return Object.hasOwn(seriesTransforms, name) ? (name as SeriesTransformName) : undefined;
});

/** As in the command, returns have their losses in the lower tail. */
export const impliedTail = computed(() =>
  transform.value && seriesTransforms[transform.value].givesReturns ? 'lower' : 'upper',
);

/** The estimators that can be drawn against k. */
export const drawable = computed(() => availableEstimators.value.filter(isDrawable));

function isDrawable({ name, kind, options, quantities }: EstimatorInfo): boolean {
  const takesK = Object.hasOwn(options, 'k') && options.k.type === 'k';
  const givesIndex = 'alpha' in quantities || 'gamma' in quantities;
  return takesK && givesIndex && (kind === 'tail-index' || isOfPlugin(name));
}

export function isOfPlugin(name: string): boolean {
  return activePlugin.value?.estimators.some((estimator) => estimator.name === name) ?? false;
}

/** A plugin's curves are shown until they are turned off, and a link cannot hold a plugin. */
const hiddenCurves = signal<readonly string[]>([]);

export const curves = computed(() =>
  drawable.value
    .map(({ name }) => name)
    .filter((name) =>
      isOfPlugin(name)
        ? !hiddenCurves.value.includes(name)
        : curveNames.value.split(' ').includes(name),
    ),
);

export function showCurve(name: string, isShown: boolean) {
  const toggled = (names: readonly string[], isIn: boolean) => [
    ...names.filter((other) => other && other !== name),
    ...(isIn ? [name] : []),
  ];
  if (isOfPlugin(name)) hiddenCurves.value = toggled(hiddenCurves.value, !isShown);
  else curveNames.value = toggled(curveNames.value.split(' '), isShown).join(' ');
}

const file = computed((): DataFile | undefined => {
  if (!example.value) return ownFile.value;
  const name = `${example.value.name}.csv`;
  const content = new URL(`examples/${name}`, document.baseURI).href;
  return { id: name, name, origin: 'example', content };
});

/** What the settings ask for; nothing while a link waits for the user's own file. */
export const request = computed(
  (): Request | undefined =>
    file.value && {
      file: file.value,
      reading: { ...(example.value && { column: example.value.column }), ...reading.values.value },
      transform: transform.value,
      options: { tail: impliedTail.value, ...options.values.value },
      curves: curves.value,
      plugin: activePlugin.value?.source,
    },
);

/** Turns to an example or to the user's data, for which the old settings would make no sense. */
export function chooseData(name: string) {
  batch(() => {
    dataName.value = name;
    transformName.value = '';
    reading.replace({});
    options.replace({});
  });
}

let filesOpened = 0;

/** Text counts as pasted. The settings stay for the file that a link waits for, or a new copy. */
export function openData(data: File | string) {
  const id = String(++filesOpened);
  const next: DataFile =
    typeof data === 'string'
      ? { id, name: 'pasted.txt', origin: 'pasted', content: new Blob([data]) }
      : { id, name: data.name, origin: 'disk', content: data };
  const last = ownFile.value;
  const isAwaited =
    !example.value && (!last || (last.origin === 'disk' && last.name === next.name));
  batch(() => {
    if (!isAwaited) chooseData(OWN);
    ownFile.value = next;
  });
}
