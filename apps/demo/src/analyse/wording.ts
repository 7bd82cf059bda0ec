import { withAdvice, type Advice, type Notice } from 'paretian';
import { fieldsOf } from './fields.js';
import type { Task } from './jobs.js';

/** The library's sentences name these as a reader would. */
const PLAIN_NAMES = ['k', 'threshold'];

/** A control by its label, with the value to give it if there is one. */
export function termOf({ option, value }: Omit<Advice, 'text'>, task: Task): string {
  const { label = option, titles } = fieldsOf(task)[option];
  if (value === undefined || typeof value === 'boolean') return label;
  return `${label}: ${titles?.[String(value)] ?? value}`;
}

/** The advice that a control of the page can follow. */
export const usableAdvice = ({ advice = [] }: Notice, task: Task) =>
  advice.filter(({ option }) => option in fieldsOf(task));

function sentenceOf(advice: Advice, task: Task): string {
  const { option, value, text } = advice;
  if (value === undefined && PLAIN_NAMES.includes(option)) return text;
  const term = `“${termOf(advice, task)}”`;
  const inCode = new RegExp(`(?<![\\w-])(?:the )?${option}(?: '[^']*'| -?[\\d.]*\\d)?(?![\\w-])`);
  const named = inCode.test(text)
    ? text.replace(inCode, () => term)
    : text.replace(/\.?$/, (stop) => ` (${term})${stop}`);
  return named.replace(/^Pass /, 'Use ').replace(/\bpass (?=“)/, 'use ');
}

/** What a warning or an error says, with the page's controls in place of the library's options. */
export function inPlainWords(notice: Notice, task: Task): string {
  const { subject, message, finding = message } = notice;
  const named =
    subject && subject.option in fieldsOf(task)
      ? finding.replace(subject.text, () => `“${termOf(subject, task)}”`)
      : finding;
  return [named, ...usableAdvice(notice, task).map((each) => sentenceOf(each, task))].join(' ');
}

/** A copy of a result for showing, with every warning and omission in plain words. */
export function worded<Value>(value: Value, task: Task): Value {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  if (Array.isArray(value)) return value.map((item: unknown) => worded(item, task)) as Value;
  if ('code' in value && 'message' in value) {
    const notice = value as Notice;
    return withAdvice({ ...notice, finding: inPlainWords(notice, task) }, []) as Value;
  }
  return Object.fromEntries(
    Object.entries(value).map(([key, item]: [string, unknown]) => [key, worded(item, task)]),
  ) as Value;
}
