import type { Backtest, BacktestLevel, TrafficLightWindow } from '@paretian/risk-measures';
import {
  keyFigures,
  warningLink,
  block,
  note,
  NO_VALUE,
  numeral,
  paragraph,
  table,
  type Section,
} from '../html/blocks.js';
import { markup, type Content } from '../html/template.js';
import { formatNumber, formatPercent } from '../numbers.js';
import { capitalized } from '../tables.js';
import * as words from './words.js';

/** A longer list keeps its largest entries. */
const MOST_LISTED = 500;

const zoneOf = ({ zone }: TrafficLightWindow) =>
  markup`<span class="zone ${zone}">${capitalized(zone)}</span>`;
const figure = (text: string) => (text === '-' ? NO_VALUE : numeral(text));
const nameOf = (model: string, probability: number) => `${model} at ${formatPercent(probability)}`;

/** The verdict on the leading model at each probability, without its reasons. */
export function answerSection(levels: readonly BacktestLevel[]): Section {
  const figures = levels.flatMap(({ probability, backtests: [{ model, backtest }], ranking }) => {
    const { latest } = backtest.trafficLight ?? {};
    const verdict = {
      name: nameOf(model, probability) + (ranking ? ', ranked first' : ''),
      value: words.isRejected(backtest) ? 'Rejected' : 'Not rejected',
      detail: markup`<small>Exceedances: ${words.countOf(backtest)}</small>`,
    };
    const light = latest && {
      name: `Traffic light at ${formatPercent(probability)}`,
      value: zoneOf(latest),
      detail: markup`<small>${words.stretchOf(backtest, latest)}</small>`,
    };
    return light ? [verdict, light] : [verdict];
  });
  const body = [keyFigures(figures), warningLink(words.warningsOf(levels).length)];
  return { id: 'answer', heading: 'The answer', body };
}

export function verdictSection(levels: readonly BacktestLevel[]): Section {
  const answer = (name: string, lead: Content, ...text: Content[]) =>
    markup`<div><dt>${name}</dt><dd><strong>${lead}</strong>${text.map((each) => paragraph(each))}</dd></div>\n`;
  const body = levels.map(({ probability, backtests: [{ model, backtest }], ranking }) => {
    const { latest, worst } = backtest.trafficLight ?? {};
    const answers = [
      answer(
        capitalized(words.measuresOf(backtest)),
        `The model ${model} is ${words.isRejected(backtest) ? '' : 'not '}rejected`,
        words.conclusionOf(backtest),
        `Exceedances in ${formatNumber(backtest.kupiec.periods)} periods: ${words.countOf(backtest)}.`,
      ),
      latest &&
        worst &&
        answer(
          `Traffic light at ${formatPercent(probability)}`,
          zoneOf(latest),
          `${words.stretchOf(backtest, latest)}.`,
          ...(worst.first === latest.first
            ? []
            : [markup`At its worst: ${zoneOf(worst)}, ${words.stretchOf(backtest, worst)}.`]),
        ),
      ranking && answer('Ranking', `${model} comes first`, words.rankingConclusion(ranking)),
    ];
    return markup`<dl class="answers">${answers}</dl>\n`;
  });
  return { id: 'verdict', heading: 'Verdict', body };
}

export function testSection(levels: readonly BacktestLevel[]): Section {
  const tables = levels.flatMap(({ probability, backtests }) =>
    backtests.map(({ model, backtest }, place) => {
      const rows = words.testsOf(backtest).map(({ label, meaning, statistic, pValue }) => ({
        label: capitalized(label),
        meaning: place === 0 ? meaning : undefined,
        cells: [
          figure(statistic?.toFixed(2) ?? '-'),
          figure(words.shownPValue(pValue)),
          pValue === undefined
            ? 'No verdict'
            : words.rejects(pValue)
              ? markup`<b>Rejected</b>`
              : 'Not rejected',
        ],
      }));
      const headings = ['Test', 'Statistic', 'p-value', 'At 5%'];
      return block(nameOf(model, probability), paragraph(factsOf(backtest)), table(headings, rows));
    }),
  );
  return { id: 'backtests', heading: 'Tests', body: tables };
}

function factsOf(result: Backtest): Content {
  const { trafficLight, meanForecast, shortfall } = result;
  return [
    `Exceedances: ${words.countOf(result)}. Mean value at risk: ${formatNumber(meanForecast)}. `,
    shortfall && `Mean shortfall: ${formatNumber(shortfall.meanForecast)}. `,
    trafficLight && markup`Traffic light: ${zoneOf(trafficLight.latest)}.`,
  ];
}

export function rankingSection(levels: readonly BacktestLevel[]): Section | undefined {
  const blocks = levels.flatMap(({ probability, ranking }) => {
    if (!ranking) return [];
    const rows = words
      .rankingRows(ranking)
      .map(([label, ...cells], i) => ({ label, cells: cells.map(figure), isMarked: i === 0 }));
    const conclusion = paragraph(words.rankingConclusion(ranking));
    return block(
      `At ${formatPercent(probability)}`,
      conclusion,
      table(words.RANKING_HEADINGS, rows),
    );
  });
  const meaning = note(
    'A lower score is better, and the true figures have the lowest on average. A small p-value ' +
      'says that a model is worse than the best by more than chance.',
  );
  if (blocks.length === 0) return undefined;
  return { id: 'ranking', heading: 'Ranking', body: [blocks, meaning] };
}

export function exceedanceSection(levels: readonly BacktestLevel[]): Section {
  const body = levels.map(({ probability, backtests: [{ model, backtest }] }) => {
    const { losses, forecasts, shortfalls, times } = backtest.series;
    const excess = (i: number) => losses[i] - forecasts[i];
    const all = words.exceedancesOf(backtest);
    const listed = all.toSorted((a, b) => excess(b) - excess(a)).slice(0, MOST_LISTED);
    const rows = listed
      .sort((a, b) => a - b)
      .map((i) => ({
        label: capitalized(words.periodName(backtest, i)),
        cells: [losses[i], forecasts[i], ...(shortfalls ? [shortfalls[i]] : []), excess(i)].map(
          (value) => (Number.isNaN(value) ? NO_VALUE : numeral(formatNumber(value, 3))),
        ),
      }));
    const headings = [times ? 'Date' : 'Period', 'Loss', 'Value at risk'];
    return block(
      nameOf(model, probability),
      all.length === 0 && paragraph('No loss exceeded its value at risk.'),
      all.length > MOST_LISTED &&
        note(`The ${MOST_LISTED} with the largest excess, of ${formatNumber(all.length)}.`),
      table([...headings, ...(shortfalls ? ['Shortfall'] : []), 'Excess'], rows),
    );
  });
  return { id: 'exceedances', heading: 'Exceedances', body };
}
