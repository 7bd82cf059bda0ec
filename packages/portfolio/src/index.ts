/**
 * Several series at once: the returns of a portfolio, what each holding adds to its risk, and how
 * the tails of two series move together.
 *
 * @packageDocumentation
 */

export {};
