import type { Observations, Sample, Warning } from '@paretian/core';
import type { Point } from '../likelihood/model.js';
import type { Problem } from '../likelihood/problem.js';
import { countOf } from './cells.js';
import { logLikelihoodOfCells, logOddsAt } from './spread.js';
import { cellsForFit } from './unround.js';
import { coarseCellsOf } from './weighted.js';

/** A cell with this share is about one scale wide, and hides a part of the information. */
const COARSE_SHARE = 0.25;

/** What a fit to rounded data reports. */
export function describeRounding(sample: Sample | Observations, problem: Problem, point: Point) {
  const cells = sample.form === 'sample' ? cellsForFit(sample.sorted()) : coarseCellsOf(sample);
  if (!cells) return undefined;
  const logLikelihood = logLikelihoodOfCells(cells, logOddsAt(problem, point));
  const fullest = cells.reduce((most, cell) => Math.max(most, countOf(cell)), 0);
  const message =
    `The data are so coarsely rounded that ${fullest} of the ${sample.n} values are equal. The ` +
    'fit allows for that, but its intervals are somewhat too narrow.';
  const warnings: Warning[] = fullest < COARSE_SHARE * sample.n ? [] : [{ code: 'ties', message }];
  return { logLikelihood, warnings };
}
