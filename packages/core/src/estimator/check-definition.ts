import { ParetianError } from '../errors.js';
import { isObject } from '../objects.js';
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
const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';
const isFunction = (value: unknown) => typeof value === 'function';

/** Plugins are often plain JavaScript, so a slip in a definition is named when it is made. */
export function checkDefinition(definition: AnyDefinition): void {
  const { name, options, quantities } = { ...definition };
  /** Checks the fields of one part of the definition, which the prefix names. */
  const checkerOf =
    (part: Fields, prefix = '') =>
    (field: string, expected: string, allows: (value: unknown) => boolean) => {
      const value = part[field];
      if (allows(value)) return;
      throw new ParetianError(
        'invalid-option',
        `In the definition of ${isText(name) ? name : 'an estimator'}, "${prefix}${field}" must be ` +
          `${expected}, not ${describeValue(value)}.`,
      );
    };
  const check = checkerOf({ ...definition });
  check(
    'name',
    'lower-case words joined by hyphens',
    (value) => isText(value) && /^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(value),
  );
  check('kind', 'a word such as tail-index', isText);
  check('summary', 'a line of text', isText);
  check(
    'needs',
    `one of ${NEEDS.join(', ')}`,
    (value) => isFunction(value) || NEEDS.includes(value),
  );
  check(
    'accepts',
    `a list of ${ACCEPTED.join(', ')}`,
    (value = []) =>
      isFunction(value) || (Array.isArray(value) && value.every((form) => ACCEPTED.includes(form))),
  );
  check('estimate', 'a function', isFunction);
  check('options', 'an object', isObject);
  check(
    'quantities',
    'an object with at least one entry',
    (value) => isObject(value) && Object.keys(value).length > 0,
  );

  for (const [quantity, declaration] of Object.entries(quantities)) {
    const check = checkerOf({ ...declaration }, `quantities.${quantity}.`);
    check(
      'unit',
      "a power of the data's unit",
      (value) => isFunction(value) || typeof value === 'number' || value === 'none',
    );
  }
  for (const [option, declaration] of Object.entries(options)) {
    const fields: Fields = { ...declaration };
    const check = checkerOf(fields, `options.${option}.`);
    const { type, deferred } = fields;
    const types = OPTION_TYPES.filter((each) => each !== 'k' || option === 'k' || deferred);
    check('type', `one of ${types.join(', ')}`, (value) => types.includes(value as string));
    if (type === 'choice') check('choices', 'a list', Array.isArray);
    if (type === 'k') check('default', 'a function of n', isFunction);
    else checkOptions(name, options, { [option]: declaration.default });
  }
}
