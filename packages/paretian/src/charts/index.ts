/**
 * Charts as SVG: everything in `@paretian/report/charts`.
 *
 * @packageDocumentation
 */

export * from '@paretian/report/charts';
