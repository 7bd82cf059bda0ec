import { ParetianError } from '../errors.js';
import { checkOptions } from '../options/resolve.js';
import { describeValue, didYouMean } from '../text.js';
import type { ParameterDeclarations } from './types.js';

const FIELDS = [
  'name',
  'title',
  'summary',
  'parameters',
  'discrete',
  'contains',
  'create',
  'start',
  'derivatives',
  'alternativeParameters',
  'fallback',
  'tailIndex',
];
const TYPES: unknown[] = ['number', 'integer', 'choice'];
const ROLES: unknown[] = [undefined, 'location', 'scale', 'log-scale'];

type Fields = Partial<Record<string, unknown>>;

/** Plugins are often plain JavaScript, so a slip in a definition is named when it is made. */
export function checkLawDefinition(definition: unknown): void {
  const fields = { ...(definition as Fields) };
  const { name, parameters, create } = fields;
  const owner = typeof name === 'string' && name !== '' ? name : 'a law';
  const slip = (text: string) =>
    new ParetianError('invalid-option', `In the definition of ${owner}, ${text}`);
  function expect(holds: boolean, field: string, expected: string, value: unknown): void {
    if (!holds) throw slip(`"${field}" must be ${expected}, not ${describeValue(value)}.`);
  }
  function expectOptional(from: Fields, type: string, keys: string[], path = ''): void {
    for (const key of keys) {
      const value = from[key];
      expect(value === undefined || typeof value === type, path + key, `a ${type}`, value);
    }
  }

  const isName = typeof name === 'string' && /^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(name);
  expect(isName, 'name', 'lower-case words joined by hyphens', name);
  const stray = Object.keys(fields).find((key) => !FIELDS.includes(key));
  if (stray !== undefined) {
    const known = `The fields are ${FIELDS.join(', ')}.`;
    throw slip(`"${stray}" is not a field.${didYouMean(stray, FIELDS)} ${known}`);
  }
  expect(typeof create === 'function', 'create', 'a function', create);
  expectOptional(fields, 'string', ['title', 'summary']);
  expectOptional(fields, 'function', [
    'start',
    'derivatives',
    'alternativeParameters',
    'tailIndex',
  ]);
  expectOptional(fields, 'boolean', ['discrete']);
  const { contains = [] } = fields;
  const isList = Array.isArray(contains) && contains.every((one) => typeof one === 'string');
  expect(isList, 'contains', 'a list of names of families', contains);
  const isTable = typeof parameters === 'object' && !!parameters && !Array.isArray(parameters);
  expect(isTable, 'parameters', 'an object of declarations by name', parameters);

  for (const [key, given] of Object.entries(parameters as Fields)) {
    const declaration = { ...(given as Fields) };
    const { type, choices, role } = declaration;
    const path = `parameters.${key}.`;
    expect(TYPES.includes(type), `${path}type`, `one of ${TYPES.join(', ')}`, type);
    expect(type !== 'choice' || Array.isArray(choices), `${path}choices`, 'a list', choices);
    expect(ROLES.includes(role), `${path}role`, 'location, scale or log-scale', role);
    expectOptional(declaration, 'number', ['min', 'above', 'max', 'below', 'unit'], path);
    checkOptions(owner, parameters as ParameterDeclarations, { [key]: declaration.default });
  }
}
