import { ParetianError } from '../errors.js';
import { checkOptions } from '../options/resolve.js';
import { describeValue } from '../text.js';
import type { AnyDefinition } from './internal.js';

const OPTION_TYPES = ['number', 'integer', 'boolean', 'choice', 'text', 'k', 'estimator'];
const NEEDS: unknown[] = ['tail', 'sample', 'sequence', 'records'];
const ACCEPTED: unknown[] = [
  'counts',
  'censored',
  'binned',
  'truncated',
  'observations',
  'columns',
];

type Fields = Partial<Record<string, unknown>>;
const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;
const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';

/** Plugins are often plain JavaScript, so a slip in a definition is named when it is made. */
export function checkDefinition(definition: unknown): void {
  const {
    name,
    kind,
    summary,
    needs,
    accepts = [],
    options,
    quantities,
    estimate,
  } = {
    ...(definition as Fields),
  };
  function require(holds: boolean, field: string, expected: string, value: unknown): asserts holds {
    if (holds) return;
    throw new ParetianError(
      'invalid-option',
      `In the definition of ${isText(name) ? name : 'an estimator'}, "${field}" must be ` +
        `${expected}, not ${describeValue(value)}.`,
    );
  }
  const isName = isText(name) && /^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(name);
  require(isName, 'name', 'lower-case words joined by hyphens', name);
  require(isText(kind), 'kind', 'a word such as tail-index', kind);
  require(isText(summary), 'summary', 'a line of text', summary);
  const isNeed = NEEDS.includes(needs) || typeof needs === 'function';
  require(isNeed, 'needs', `one of ${NEEDS.join(', ')}`, needs);
  const isAccepted = Array.isArray(accepts) && accepts.every((form) => ACCEPTED.includes(form));
  require(isAccepted ||
    typeof accepts === 'function', 'accepts', `a list of ${ACCEPTED.join(', ')}`, accepts);
  require(typeof estimate === 'function', 'estimate', 'a function', estimate);
  require(isObject(options), 'options', 'an object', options);
  const hasQuantities = isObject(quantities) && Object.keys(quantities).length > 0;
  require(hasQuantities, 'quantities', 'an object with at least one entry', quantities);

  for (const [quantity, declaration] of Object.entries(quantities)) {
    const { unit } = { ...(declaration as Fields) };
    const isUnit = ['number', 'function'].includes(typeof unit) || unit === 'none';
    require(isUnit, `quantities.${quantity}.unit`, "a power of the data's unit", unit);
  }
  const defaults: Fields = {};
  for (const [option, declaration] of Object.entries(options)) {
    const { type, choices, deferred, default: fallback } = { ...(declaration as Fields) };
    const field = `options.${option}`;
    const types = OPTION_TYPES.filter((each) => each !== 'k' || option === 'k' || deferred);
    require(types.includes(type as string), `${field}.type`, `one of ${types.join(', ')}`, type);
    require(type !== 'choice' || Array.isArray(choices), `${field}.choices`, 'a list', choices);
    if (type !== 'k') defaults[option] = fallback;
    else require(typeof fallback === 'function', `${field}.default`, 'a function of n', fallback);
  }
  checkOptions(name, (definition as AnyDefinition).options, defaults);
}
