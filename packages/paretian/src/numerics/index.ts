/**
 * Special functions, quadrature, roots and optimisers: everything in `@paretian/numerics`.
 *
 * @packageDocumentation
 */

export * from '@paretian/numerics';
