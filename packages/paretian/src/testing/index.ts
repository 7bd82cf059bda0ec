/**
 * The conformance kit: everything in `@paretian/core/testing`. It needs `fast-check` installed.
 *
 * @packageDocumentation
 */

export * from '@paretian/core/testing';
