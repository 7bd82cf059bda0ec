import type { StudyMeasure, StudyResult } from '@paretian/study';
import { csvLine } from '../csv.js';
import { measureNames } from './measures.js';

const HEADER = 'law,size,estimator,quantity,truth,measure,versus,value,standardError,note';

/** One line for each figure, with every digit. */
export function studyAsCsv({ rows, pitman, rankings }: StudyResult): string {
  const figure = ({ value, standardError, note }: StudyMeasure) => [value, standardError, note];
  const ofRows = rows.flatMap((row) =>
    measureNames().flatMap((name) => {
      const { law, size, estimator, quantity, truth, [name]: measure } = row;
      if (!measure) return [];
      const note = measure.note ?? (name === 'noAnswer' ? row.noAnswer.cause?.message : undefined);
      return [[law, size, estimator, quantity, truth, name, '', ...figure({ ...measure, note })]];
    }),
  );
  const ofPairs = pitman.map(({ law, size, first, second, quantity, nearness }) => {
    return [law, size, first, quantity, '', 'nearness', second, ...figure(nearness)];
  });
  const ofRankings = rankings.map(({ estimator, quantity, meanRank }) => {
    return ['', '', estimator, quantity, '', 'meanRank', '', ...figure(meanRank)];
  });
  const lines = [...ofRows, ...ofPairs, ...ofRankings].map(csvLine);
  return [HEADER, ...lines].join('\n');
}
