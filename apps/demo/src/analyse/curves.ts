import { computed, signal } from '@preact/signals';
import { activePlugin, availableEstimators, type EstimatorInfo } from '../plugin/store.js';
import { setting } from '../shared/settings.js';

const curveNames = setting('analyse.curves', '');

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
