import type { StudyMeasure, StudyResult, StudyRow } from '@paretian/study';
import { formatNumber, formatPercent, roundEstimate } from '../numbers.js';
import { HEADINGS, measureNames, type MeasureName } from './measures.js';

/** A table under a heading. Each column starts with its own heading; the first holds labels. */
export interface Section {
  readonly heading: string;
  readonly columns: readonly (readonly string[])[];
}

/** What a study's report says, in no particular markup. */
export interface StudyOutline {
  readonly introduction: string;
  readonly sections: readonly Section[];
  readonly notes: readonly string[];
}

export function outlineOf(result: StudyResult): StudyOutline {
  const notes: string[] = [];
  function mark(note: string | undefined): string {
    if (note === undefined) return '';
    if (!notes.includes(note)) notes.push(note);
    return ` [${notes.indexOf(note) + 1}]`;
  }
  const cell = (measure?: StudyMeasure) => (measure ? figure(measure) + mark(measure.note) : '');

  const sections = groupBy(result.rows, placeOf).flatMap(([place, rows]) => {
    const truths = new Set(rows.map(({ truth }) => truth));
    const { truth } = rows[0];
    const stated =
      truths.size === 1 && truth !== undefined ? ` (true: ${formatNumber(truth)})` : '';
    const truthCells = rows.map((row) => (row.truth === undefined ? '' : formatNumber(row.truth)));
    const cellOf = (row: StudyRow, name: MeasureName) =>
      cell(row[name]) + (name === 'noAnswer' ? mark(row.noAnswer.cause?.message) : '');
    const columns = [
      ['Estimator', ...rows.map(({ estimator }) => estimator)],
      ...(truths.size > 1 ? [['Truth', ...truthCells]] : []),
      ...measureNames()
        .filter((name) => isWorthShowing(name, rows, result))
        .map((name) => [HEADINGS[name], ...rows.map((row) => cellOf(row, name))]),
    ];
    const pairs = result.pitman.filter((pair) => placeOf(pair) === place);
    const seconds = groupBy(pairs, ({ second }) => second);
    const firsts = [...new Set(pairs.map(({ first }) => first))];
    const nearness = seconds.map(([second, against]) => [
      `than ${second}`,
      ...firsts.map((label) => cell(against.find(({ first }) => first === label)?.nearness)),
    ]);
    const pitman = {
      heading: `${place}, Pitman nearness`,
      columns: [['Nearer', ...firsts], ...nearness],
    };
    return [{ heading: place + stated, columns }, ...(pairs.length > 0 ? [pitman] : [])];
  });

  for (const [quantity, standings] of groupBy(result.rankings, ({ quantity }) => quantity)) {
    const columns = [
      ['Estimator', ...standings.map(({ estimator }) => estimator)],
      ['Mean rank', ...standings.map(({ meanRank }) => cell(meanRank))],
      ['Cases', ...standings.map(({ cells }) => formatNumber(cells))],
    ];
    sections.push({ heading: `All laws and sizes: ${quantity}`, columns });
  }
  return { introduction: introductionOf(result), sections, notes };
}

const placeOf = ({ law, size, quantity }: Pick<StudyRow, 'law' | 'size' | 'quantity'>) =>
  `${law}, n = ${formatNumber(size)}: ${quantity}`;

function figure({ value, standardError }: StudyMeasure): string {
  if (!standardError) return formatNumber(value);
  const rounded = roundEstimate({ value, standardError });
  return `${rounded.value} (${rounded.standardError ?? ''})`;
}

/** A table leaves to CSV and JSON what its other columns all but say. */
function isWorthShowing(name: MeasureName, rows: readonly StudyRow[], { rankBy }: StudyResult) {
  const having = rows.filter((row) => row[name]);
  if (name === 'mean' || name === 'median')
    return having.some(({ bias, medianError }) => !bias && !medianError);
  if (name === 'noInterval')
    return having.some((row) => row.noInterval?.value !== row.noAnswer.value);
  if (name === 'medianErrorOfAll')
    return rankBy === name && having.some((row) => row.noAnswer.value > 0);
  return (
    having.length > 0 &&
    !['medianBias', 'meanIntervalLength', 'meanLower', 'meanUpper'].includes(name)
  );
}

function introductionOf({ replications, seed, rankBy, rows, significance }: StudyResult): string {
  const criterion = {
    medianErrorOfAll: 'median error, where no answer counts as the worst',
    medianError: 'median error',
    meanSquaredError: 'mean squared error',
    eta: 'eta',
  }[rankBy];
  return [
    `Replications: ${formatNumber(replications)}; seed: ${seed}.`,
    'Monte Carlo standard errors are in parentheses.',
    ...(rows.some(({ rank }) => rank) ? [`Ranks are by ${criterion}.`] : []),
    ...(rows.some((row) => row.rejectionRate)
      ? [`Tests reject at ${formatPercent(significance)}.`]
      : []),
  ].join(' ');
}

/** Each key with its items, in the order of first appearance. */
function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string) {
  const keys = items.map(keyOf);
  return [...new Set(keys)].map((key) => [key, items.filter((_, i) => keys[i] === key)] as const);
}
