import { ParetianError } from '@paretian/core';
import { dot, sandwich } from '@paretian/numerics';
import type { StableFitWithCovariance } from '@paretian/stable-dist';
import { designFor, leastSquaresRows, ALPHA_FLOOR, type Design } from './design.js';
import {
  empiricalTransform,
  skewPhase,
  transformCovariance,
  type EcfLaw,
} from './log-characteristic.js';

const STEP = 1e-6;

/** The rows of the intercept and the slope of ln(−ln |φ(t)|) = α ln γ + α ln t. */
function decayRows({ frequencies, decayWeights }: Design) {
  return leastSquaresRows([frequencies.map(() => 1), frequencies.map(Math.log)], decayWeights);
}

const skewColumn = ({ frequencies }: Design, alpha: number, scale: number) =>
  frequencies.map((t) => skewPhase(alpha, scale, t));

/** The rows of the location and beta in arg φ(t) = δt + β skewPhase(t). */
function phaseRows(design: Design, alpha: number, scale: number) {
  const { frequencies, phaseWeights } = design;
  if (alpha < 2)
    return leastSquaresRows([frequencies, skewColumn(design, alpha, scale)], phaseWeights);
  return [...leastSquaresRows([frequencies], phaseWeights), frequencies.map(() => 0)];
}

/** The coefficient of `column` once `known` is taken off the responses. */
function refit(
  responses: number[],
  known: number[],
  column: readonly number[],
  weights: Design['decayWeights'],
) {
  const rest = responses.map((response, j) => response - known[j]);
  return dot(leastSquaresRows([column], weights)[0], rest);
}

/** How the four estimates answer the decays and the phases. The first regression feeds the second. */
function influenceRows(design: Design, { alpha, beta, scale }: EcfLaw): number[][] {
  const [interceptRow, alphaRow] = decayRows(design);
  const scaleRow = interceptRow.map((entry, j) => (entry - Math.log(scale) * alphaRow[j]) / alpha);
  const column = skewColumn(design, alpha, scale);
  const slopesFrom = (below: number[]) =>
    column.map((entry, j) => (beta * (entry - below[j])) / STEP);
  const byAlpha = slopesFrom(skewColumn(design, alpha - STEP, scale));
  const byLogScale = slopesFrom(skewColumn(design, alpha, scale * (1 - STEP)));
  const [locationRow, betaRow] = phaseRows(design, alpha, scale).map((row) => {
    const [viaAlpha, viaScale] = [dot(row, byAlpha), dot(row, byLogScale)];
    return [...alphaRow.map((entry, j) => -viaAlpha * entry - viaScale * scaleRow[j]), ...row];
  });
  const padded = (row: number[]) => [...row, ...row.map(() => 0)];
  return [padded(alphaRow), betaRow, padded(scaleRow), locationRow.map((entry) => entry / scale)];
}

/** Fits data whose median is 0 and whose quartiles are 2 apart. */
export function regress(data: Float64Array): StableFitWithCovariance {
  const n = data.length;
  const pilot = designFor(1, n);
  const pilotAlpha = dot(decayRows(pilot)[1], empiricalTransform(data, pilot.frequencies).decays);
  const design = designFor(pilotAlpha || 1, n);
  const { frequencies, decayWeights, phaseWeights } = design;
  const { decays, phases } = empiricalTransform(data, frequencies);

  const slopeRow = decayRows(design)[1];
  const freeAlpha = dot(slopeRow, decays);
  if (!(freeAlpha >= ALPHA_FLOOR && freeAlpha < Infinity)) {
    throw new ParetianError(
      'undefined-estimate',
      'The characteristic function of the data does not fall as that of a stable law with alpha ' +
        `above ${ALPHA_FLOOR}: they are too few, span too many orders of magnitude, or ` +
        'cluster on a few values. Use more data, or a tail estimator.',
    );
  }
  const alpha = Math.min(freeAlpha, 2);
  const trend = frequencies.map((t) => alpha * Math.log(t));
  const scale = Math.exp(
    refit(
      decays,
      trend,
      frequencies.map(() => alpha),
      decayWeights,
    ),
  );
  const freeBeta = dot(phaseRows(design, alpha, scale)[1], phases);
  const beta = Math.min(Math.max(freeBeta, -1), 1);
  const skew = skewColumn(design, alpha, scale).map((entry) => beta * entry);
  const location = refit(phases, skew, frequencies, phaseWeights);

  const covarianceOf = (rows: number[][], at: number) =>
    sandwich(rows, transformCovariance({ alpha: at, beta, scale }, frequencies)).map((row) =>
      row.map((entry) => entry / n),
    );
  const rows = influenceRows(design, { alpha, beta, scale });
  return {
    law: { alpha, beta, scale, location },
    free: [freeAlpha, freeBeta],
    covariance: covarianceOf(rows, alpha),
    // Near alpha = 2 the variance is a difference of large terms, which rounding may take below 0.
    alphaErrorAt: (at) => Math.sqrt(Math.max(covarianceOf([rows[0]], at)[0][0], 0)),
  };
}
