/**
 * Heavy-tail statistics in one install. It re-exports the packages of the library. Charts, the HTML
 * report, Node-only functions, numerical routines, the papers' tables and the conformance kit are
 * under `paretian/charts`, `/html`, `/node`, `/numerics`, `/reproduce` and `/testing`.
 *
 * @packageDocumentation
 */

export * from '@paretian/analysis';
export * from '@paretian/core';
export * from '@paretian/data';
export * from '@paretian/fitting';
export * from '@paretian/k-selection';
export * from '@paretian/laws';
export * from '@paretian/order-stats';
export * from '@paretian/portfolio';
export * from '@paretian/report';
export * from '@paretian/risk-measures';
export * from '@paretian/stable-dist';
export * from '@paretian/stable-params';
export * from '@paretian/study';
export * from '@paretian/tail-index';
export * from '@paretian/time-series';

// Two packages export each of these families. These are the ones that bring their own solvers.
export { stableFamily } from '@paretian/stable-params';
export { generalizedParetoFamily } from '@paretian/tail-index';
