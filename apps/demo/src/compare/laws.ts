import { registry } from 'paretian';
import { computed } from '@preact/signals';
import { describeLaw, type LawInfo, type OptionInfo } from '../plugin/info.js';
import { activePlugin } from '../plugin/store.js';
import type { PlainDeclaration } from '../shared/option-form.js';

interface LawChoice {
  title: string;
  /** The defaults are the page's own starting values. */
  parameters: Readonly<Record<string, PlainDeclaration & { default: number }>>;
}

/** Where the page starts a parameter that has no default: by `law.parameter`, or for any law. */
const STARTS: Readonly<Record<string, number | undefined>> = {
  'stable.alpha': 1.8,
  'dumouchel.gamma': 0,
  alpha: 2,
  gamma: 0.5,
  degreesOfFreedom: 3,
};

/** A plugin's parameter may have a range that the usual start is outside of. */
function startOf(law: string, name: string, declaration: OptionInfo): number {
  if (typeof declaration.default === 'number') return declaration.default;
  const { min = -Infinity, max = Infinity, above = -Infinity, below = Infinity } = declaration;
  const [low, high] = [Math.max(min, above), Math.min(max, below)];
  const starts = [STARTS[`${law}.${name}`] ?? STARTS[name] ?? 1, low + 1, high - 1];
  return starts.find((x) => x >= min && x <= max && x > above && x < below) ?? (low + high) / 2;
}

function choiceOf({ name: law, title, parameters }: LawInfo): [string, LawChoice] {
  const numeric = Object.entries(parameters)
    .filter(([, { type }]) => type !== 'choice')
    .map(([name, one]) => [name, { ...one, default: startOf(law, name, one) }] as const);
  return [law, { title, parameters: Object.fromEntries(numeric) }];
}

const BUILT_IN = registry.laws().map(describeLaw);

/** The laws that a study knows by name, the plugin's last, with their numeric parameters. */
export const laws = computed<ReadonlyMap<string, LawChoice>>(
  () => new Map([...BUILT_IN, ...(activePlugin.value?.laws ?? [])].map(choiceOf)),
);
