import { ParetianError, type EstimatorSpec, type OptionDeclaration } from '@paretian/core';

export const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const SPEC_EXAMPLE = `'{"name": "reiss-thomas", "options": {"theta": 0.2}}'`;

/** A flag's text as a value of the declared type. The option's owner checks the range. */
export function parseValue(flag: string, declaration: OptionDeclaration, text: string): unknown {
  const { type } = declaration;
  if (type === 'choice' || type === 'text') return text;
  if ('repeatable' in declaration && declaration.repeatable && text.includes(',')) {
    // In 1,000 the comma separates thousands, and the list 1 and 0 was not meant.
    if (/,0\d/.test(text)) throw refusal(flag, 'plain numbers such as 10,100,1000', text);
    return text.split(',').map((entry) => parseValue(flag, declaration, entry.trim()));
  }
  const isNumber = DECIMAL.test(text) && Number.isFinite(Number(text));
  if (isNumber && type !== 'estimator') return Number(text);
  if (type === 'number') throw refusal(flag, 'a plain number such as 0.99 or -2e-3', text);
  if (type === 'integer') throw refusal(flag, 'a whole number such as 200', text);

  if (/^[a-z]/i.test(text)) return text;
  const spec = specIn(text);
  if (spec) return spec;
  const forms = type === 'k' ? "a count, a rule's name" : "an estimator's name";
  throw refusal(flag, `${forms} or JSON such as ${SPEC_EXAMPLE}`, text);
}

/** An estimator's name, or its name and options as JSON. */
export const parseEstimator = (flag: string, text: string) =>
  parseValue(flag, { type: 'estimator', help: '' }, text) as string | EstimatorSpec;

function specIn(text: string): EstimatorSpec | undefined {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    return undefined;
  }
  if (!isRecord(json)) return undefined;
  const { name, options = {}, ...others } = json;
  const isSpec = typeof name === 'string' && isRecord(options) && Object.keys(others).length === 0;
  return isSpec ? { name, options } : undefined;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function refusal(flag: string, expected: string, text: string): ParetianError {
  return new ParetianError('invalid-option', `${flag} must be ${expected}, not '${text}'.`);
}
