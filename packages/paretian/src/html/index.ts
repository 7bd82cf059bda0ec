/**
 * An analysis as one HTML file: everything in `@paretian/report/html`.
 *
 * @packageDocumentation
 */

export * from '@paretian/report/html';
