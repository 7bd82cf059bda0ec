/**
 * The papers' tables and figures: everything in `@paretian/reproduce`.
 *
 * @packageDocumentation
 */

export * from '@paretian/reproduce';
