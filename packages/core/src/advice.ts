/**
 * Something to try, by changing one option. A front end leaves out the advice whose option it lacks,
 * and names the option in its own terms, such as a flag.
 */
export interface Advice {
  /** The option to change, as code spells it. */
  option: string;
  /** The value to give it, where the advice is of one value. */
  value?: string | number | boolean;
  /**
   * A whole sentence, such as `Try a larger k.` or `Use interval 'delta'.` A front end puts its own
   * term in place of the option's name and value (a word in single quotes), or else adds it after.
   */
  text: string;
}

/** The option that a message is about, so that a front end can call it by its own term. */
export interface Subject {
  /** The option, as code spells it. */
  option: string;
  /** Whose option it is, such as an estimator's name. */
  owner?: string;
  /** The words of the message that name it, such as `Option "k" of hill`. */
  text: string;
}

/** What a warning or an error says: in whole for people, and in parts for a front end. */
export interface Notice {
  /** What was found and what to do about it, in words. */
  message: string;
  /** The message without its advice. Where it is left out, the message is the finding. */
  finding?: string;
  /** The changes of options that may help. */
  advice?: readonly Advice[];
  /** The option at fault. */
  subject?: Subject;
}

/**
 * A warning with the given advice in place of any that it had, and a message that ends with that
 * advice. An estimator need not call it: the warnings that it returns are completed in this way.
 *
 * @example
 * ```ts
 * import { withAdvice } from '@paretian/core';
 *
 * const warning = withAdvice({ message: 'All are tied.' }, [{ option: 'k', text: 'Raise k.' }]);
 * warning.message; // 'All are tied. Raise k.'
 * withAdvice(warning, []).message; // 'All are tied.'
 * ```
 */
export function withAdvice<Given extends Notice>(
  notice: Given,
  advice: readonly Advice[],
): Given & Notice {
  const finding = notice.finding ?? notice.message;
  const message = [finding, ...advice.map(({ text }) => text)].join(' ');
  const advised: Given = { ...notice, message, finding, advice };
  if (advice.length === 0) {
    delete advised.finding;
    delete advised.advice;
  }
  return advised;
}
