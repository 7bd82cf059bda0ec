import type { Subject } from './advice.js';
import { ParetianError } from './errors.js';
import { refusalOfForm, refusedBy } from './estimator/accepts.js';
import { isSpec } from './estimator/nested.js';
import type { Estimator } from './estimator/types.js';
import type { AnyData } from './inputs/types.js';
import type { ChoiceOption } from './options/declarations.js';
import { describeValue, didYouMean } from './text.js';

interface Named {
  readonly name: string;
}

/** As much of a registry as looking up takes. */
interface Names {
  get(reference: string | Named): Estimator;
  list(filter: { accepts: AnyData }): readonly Named[];
  laws(): readonly Named[];
  models(): readonly Named[];
}

/** The estimator, with names and specs among its options looked up in the registry. */
export function link(estimator: Estimator, registry: Names): Estimator {
  function lookUp<Options>(options: Options): Options {
    if (typeof options !== 'object' || options === null || Array.isArray(options)) return options;
    const found = { ...options } as Record<string, unknown>;
    for (const [name, declaration] of Object.entries(estimator.options)) {
      const value = found[name];
      if (declaration.type === 'k' || declaration.type === 'estimator') {
        if (typeof value === 'string' || isSpec(value)) found[name] = registry.get(value);
      } else if (declaration.type === 'choice' && typeof value === 'string') {
        const owner = estimator.name;
        const subject = { option: name, owner, text: `Option "${name}" of ${owner}` };
        found[name] = chosen(subject, declaration, value, registry);
      }
    }
    return found as Options;
  }
  // The k of a path is a range, which is no value of the option.
  const everyK = 'k' in estimator.options && { k: undefined };
  /** The estimator would refuse such data too, but only a registry knows who takes them. */
  function accepted(data: AnyData, options: object | undefined): AnyData {
    const refused = refusedBy(estimator, data, () => lookUp({ ...options }));
    // A summary is refused for reasons of its own, which the estimator gives.
    if (refused.length === 0 || 'spans' in data) return data;
    const others = registry.list({ accepts: data }).map(({ name }) => name);
    const hint = others.length > 0 ? `These can: ${others.join(', ')}.` : 'No other estimator can.';
    throw refusalOfForm(estimator.name, refused, hint);
  }
  return Object.freeze<Estimator>({
    ...estimator,
    estimate: (data, options, control) =>
      estimator.estimate(accepted(data, options), lookUp(options), control),
    ...(estimator.truth && {
      truth: (law, options, n) => estimator.truth?.(law, lookUp(options), n),
    }),
    with: (options) => link(estimator.with(lookUp(options)), registry),
    path: (data, options, control) =>
      estimator.path(accepted(data, { ...options, ...everyK }), lookUp(options), control),
  });
}

function chosen(
  subject: Subject,
  { choices, custom }: ChoiceOption,
  word: string,
  registry: Names,
) {
  if (!custom?.lookUp || choices.includes(word)) return word;
  const entries = custom.lookUp.flatMap((list) => registry[list]()).filter(custom.allows);
  // A result records an entry as custom:NAME, and its options can be given again.
  const namesakes = entries.filter(({ name }) => word === name || word === `custom:${name}`);
  // The first of a choice's name is that choice, which would have been recorded without the mark.
  const entry = namesakes.at(namesakes.some(({ name }) => choices.includes(name)) ? -1 : 0);
  if (entry) return entry;
  const names = [...new Set([...choices, ...entries.map(({ name }) => name)])];
  throw new ParetianError(
    'invalid-option',
    `${subject.text} must be one of ${names.join(', ')}, or ${custom.description}, ` +
      `not ${describeValue(word)}.${didYouMean(word, names)}`,
    { subject },
  );
}
