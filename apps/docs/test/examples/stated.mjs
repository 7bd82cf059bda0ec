// Reads the result that a comment states, such as `// 1.48…, the index`, as a test of a value.

const NUMBER = /^([-−]?\d+(?:\.(\d+))?)(…)?(?:e([-+]?\d+))?/;
const TERM = String.raw`√?(?:\d+|π|e\b)`;
const CLOSED_FORM = new RegExp(String.raw`^${TERM}/${TERM}|^(?=[√π])${TERM}`);
const KEYWORDS = { true: true, false: false, null: null, undefined, NaN, Infinity };

const isClose = (actual, exact) => Math.abs(actual - exact) <= 1e-9 * Math.abs(exact);

/** A number may also describe an estimate, by its value. */
const ofNumber = (holds) => (actual) => {
  const value = actual?.value ?? actual;
  return typeof value === 'number' && holds(value);
};

/** Digits are rounded, or cut before an ellipsis. A bare integer is exact. */
function numberTest([, digits, decimals = '', ellipsis, exponent = '0'], about) {
  const stated = Number(`${digits.replace('−', '-')}e${exponent}`);
  const lastPlace = 10 ** (Number(exponent) - decimals.length);
  const slack = ellipsis ? lastPlace : about || decimals ? lastPlace / 2 : 0;
  return ofNumber((value) => isClose(value, stated) || Math.abs(value - stated) <= slack);
}

function termValue(term) {
  if (term.startsWith('√')) return Math.sqrt(termValue(term.slice(1)));
  return { π: Math.PI, e: Math.E }[term] ?? Number(term);
}

/** The test that a comment states, or nothing if the comment is prose. */
export function statedResult(comment) {
  let rest = comment.trim();

  function take(pattern) {
    const match = pattern.exec(rest);
    if (match) rest = rest.slice(match[0].length);
    return match;
  }

  const about = take(/^about /);

  /** Items up to a closing bracket. After an ellipsis there may be more. */
  function items(close, readItem) {
    const tests = [];
    while (!take(close)) {
      if (take(/^(…|\.\.\.)/)) return take(close) && { tests, isOpen: true };
      const test = readItem();
      if (!test) return undefined;
      tests.push(test);
      take(/^, */);
    }
    return { tests, isOpen: false };
  }

  function field() {
    const [, name, colon] = take(/^(\w+)(: )?/) ?? [];
    const holds = colon ? literal() : (value) => value !== undefined;
    return name && holds && ((actual) => holds(actual?.[name]));
  }

  function literal() {
    let match;
    if ((match = take(CLOSED_FORM))) {
      const [numerator, denominator = 1] = match[0].split('/').map(termValue);
      return ofNumber((value) => isClose(value, numerator / denominator));
    }
    if ((match = take(NUMBER))) return numberTest(match, about);
    if ((match = take(/^'((?:[^'\\]|\\.)*)'/))) {
      const text = match[1].replace(/\\(.)/g, (_, next) => (next === 'n' ? '\n' : next));
      const [start, ...others] = text.split('…');
      if (others.length === 0) return (actual) => actual === text;
      return (actual) =>
        actual?.startsWith?.(start) && others.every((part) => actual.includes(part));
    }
    if (take(/^-Infinity/)) return (actual) => actual === -Infinity;
    if ((match = take(/^(true|false|null|undefined|NaN|Infinity)\b/))) {
      return (actual) => Object.is(actual, KEYWORDS[match[1]]);
    }
    if ((match = take(/^(?:(\w+Array) )?\[/))) {
      const list = items(/^\]/, literal);
      if (!list) return undefined;
      return (actual) =>
        (!match[1] || actual?.constructor.name === match[1]) &&
        (list.isOpen || actual?.length === list.tests.length) &&
        list.tests.every((holds, i) => holds(actual?.[i]));
    }
    const object = take(/^\{ */) && items(/^ *\}/, field);
    return object ? (actual) => object.tests.every((holds) => holds(actual)) : undefined;
  }

  // Prose may start with a number, so one must be set off by a mark.
  const end = /^['{[]/.test(rest) ? /^($|[,;:.]? |\.$)/ : /^($|[,;:] |\.$)/;
  const choices = [literal()];
  while (choices.at(-1) && take(/^(, | or )(?=')/)) choices.push(literal());
  if (!choices.every(Boolean) || !end.test(rest)) return undefined;
  return (actual) => choices.some((holds) => holds(actual));
}
