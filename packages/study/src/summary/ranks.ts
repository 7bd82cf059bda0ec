import { quantileOfSorted } from '@paretian/core';
import type { StudyMeasure, StudyRanking, StudyRow } from '../result.js';
import type { StudyCriterion } from '../study.js';
import { sortedAnswers, sortedErrors } from './measures.js';
import { etaOf } from './quantiles.js';
import { groupBy } from './group-by.js';

/** A row with its estimates and a finite truth. */
export interface Contender {
  readonly row: StudyRow;
  readonly values: Float64Array;
  readonly truth: number;
}

/** A rank, and the ranks that other seeds might have given. */
export interface Standing {
  readonly row: StudyRow;
  readonly rank: number;
  readonly alternatives: readonly number[];
}

const MOST_SECTIONS = 40;
const SMALLEST_SECTION = 5;

const average = (values: readonly number[]) => values.reduce((a, b) => a + b, 0) / values.length;

function scoreOf(criterion: StudyCriterion, values: Float64Array, truth: number): number {
  const sorted = sortedAnswers(values);
  if (sorted.length === 0) return Infinity;
  if (criterion === 'eta') return etaOf(sorted, truth).value;
  if (criterion === 'meanSquaredError') {
    return sorted.reduce((sum, value) => sum + (value - truth) ** 2, 0) / sorted.length;
  }
  const total = criterion === 'medianError' ? sorted.length : values.length;
  return quantileOfSorted(sortedErrors(sorted, truth, total), 0.5);
}

/**
 * The ranks of rows that share a truth. For their error the replications are cut into B sections:
 * a section's deviation over √B is a draw of the whole score's error, jointly for all the rows.
 */
export function standingsOf(group: readonly Contender[], criterion: StudyCriterion): Standing[] {
  const total = group[0].values.length;
  const sections = Math.min(MOST_SECTIONS, Math.floor(total / SMALLEST_SECTION));
  const edge = (section: number) => Math.floor((section * total) / sections);
  const scores = group.map(({ row }) => row[criterion]?.value ?? Infinity);
  const deviations = group.map(({ values, truth }) => {
    const parts = Array.from({ length: sections }, (_, section) =>
      scoreOf(criterion, values.subarray(edge(section), edge(section + 1)), truth),
    );
    const center = average(parts.filter(Number.isFinite));
    return parts.map((part) => (Number.isFinite(part) ? (part - center) / Math.sqrt(sections) : 0));
  });
  const alternatives = Array.from({ length: sections }, (_, section) =>
    ranksOf(
      group,
      scores.map((score, i) => score + deviations[i][section]),
    ),
  );
  return ranksOf(group, scores).map((rank, i) => ({
    row: group[i].row,
    rank,
    alternatives: alternatives.map((ranks) => ranks[i]),
  }));
}

/** Of equal scores, infinite ones above all, the one with more answers is the better. */
function ranksOf(group: readonly Contender[], scores: readonly number[]): number[] {
  return scores.map((score, i) =>
    scores.reduce((rank, other, j) => {
      const lead = other === score ? group[j].row.answered - group[i].row.answered : score - other;
      return rank + (Math.sign(lead) + 1) / 2;
    }, 0.5),
  );
}

/** The mean of some standings of one estimator. */
export function meanRankOf(standings: readonly Standing[]): StudyMeasure {
  const value = average(standings.map(({ rank }) => rank));
  const draws = standings[0].alternatives.map((_, section) =>
    average(standings.map(({ alternatives }) => alternatives[section])),
  );
  if (draws.length < 2) return { value, note: 'There are too few samples for a standard error.' };
  const center = average(draws);
  const squares = draws.reduce((sum, draw) => sum + (draw - center) ** 2, 0);
  return { value, standardError: Math.sqrt(squares / (draws.length - 1)) };
}

export function rankingsOf(standings: readonly Standing[]): StudyRanking[] {
  return [...groupBy(standings, ({ row }) => row.quantity).values()].flatMap((ofQuantity) =>
    [...groupBy(ofQuantity, ({ row }) => row.estimator).values()]
      .map((own) => {
        const { quantity, estimator } = own[0].row;
        return { quantity, estimator, cells: own.length, meanRank: meanRankOf(own) };
      })
      .sort((a, b) => a.meanRank.value - b.meanRank.value),
  );
}
