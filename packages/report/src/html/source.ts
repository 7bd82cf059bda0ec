import type { AnyAnalysis } from '@paretian/analysis';
import { formatTime, medianOfSorted, type Observations, type Sample } from '@paretian/core';
import { filterName } from '../forecast-words.js';
import { formatNumber } from '../numbers.js';
import { block, bullets, note, numeral, paragraph, withFlags, type Section } from './blocks.js';
import { holdingsBlock } from './contributions.js';
import type { HtmlReportOptions, ReportSource } from './options.js';
import { markup, type Content } from './template.js';

const TRANSFORMS: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['none', 'None: the values as they stand'],
  ['log-returns', 'Log returns (0.01 is about 1%)'],
  ['simple-returns', 'Simple returns (0.01 is 1%)'],
  ['differences', 'Differences from row to row'],
]);

/** The facts by which a reader can check that the right numbers were analysed. */
export function sourceSection(
  sample: Sample | Observations,
  analysis: AnyAnalysis,
  source: ReportSource,
  times?: ArrayLike<number>,
): Section {
  const { warnings = [] } = source;
  const { n } = sample;
  const [least, greatest] = [
    -sample.tail({ tail: 'lower' }).threshold(0),
    sample.tail().threshold(0),
  ];
  const losses =
    analysis.options.tail === 'lower'
      ? 'Low values (the lower tail)'
      : 'High values (the upper tail)';
  const facts: [string, Content][] = [
    ...fileFacts(source),
    ['Values', markup`${numeral(n)}, from ${numeral(least)} to ${numeral(greatest)}`],
    ['Dates', times && spanOf(times)],
    ['Median', sample.form === 'sample' && numeral(medianOfSorted(sample.sorted()))],
    ['Losses', losses],
    ['Filter', analysis.garch && filterName(analysis.garch.options, ' volatility')],
  ];
  return {
    id: 'data',
    heading: 'What was read',
    body: [
      factList(facts),
      source.portfolio && holdingsBlock(source.portfolio),
      bullets(warnings.map(({ message }) => withFlags(message))),
    ],
  };
}

export function fileFacts(source: ReportSource): [string, Content][] {
  const { file, column, rowsUsed, rowsSkipped, transform } = source;
  const rows = [
    rowsUsed !== undefined && `${formatNumber(rowsUsed)} used`,
    rowsSkipped !== undefined && `${formatNumber(rowsSkipped)} skipped`,
  ];
  return [
    ['File', file === '-' ? 'Standard input' : file],
    ['Column', !source.portfolio && column],
    ['Rows', rows.filter(Boolean).join(', ')],
    ['Transform', transform && (TRANSFORMS.get(transform) ?? transform)],
  ];
}

/** A fact that is not known is left out. */
export function factList(facts: readonly (readonly [string, Content])[]): Content {
  const listed = facts.map(
    ([name, fact]) => !!fact && markup`<div><dt>${name}</dt><dd>${fact}</dd></div>\n`,
  );
  return markup`<dl class="facts">${listed}</dl>\n`;
}

function spanOf(times: ArrayLike<number>): string {
  const sorted = Float64Array.from(times).sort();
  return `${formatTime(sorted[0])} to ${formatTime(sorted[sorted.length - 1])}`;
}

/** The command and the library call that give the same figures. */
export function repeatSection(analysis: AnyAnalysis, { command }: HtmlReportOptions): Section {
  const settings = Object.entries(analysis.options).map(
    ([name, value]) => markup`  ${name}: ${sourceOf(value)},\n`,
  );
  const call = markup`<pre>import { analyze } from 'paretian';\n\nanalyze(${analysis.contributions ? 'portfolio' : 'values'}, {\n${settings}});</pre>\n`;
  return {
    id: 'repeat',
    heading: 'How to repeat this',
    body: [
      paragraph('The same data, settings and version give the same figures.'),
      command && commandBlock(command),
      block('In JavaScript, with every setting', call),
    ],
  };
}

export function commandBlock(command: readonly string[]): Content {
  return block(
    'In a terminal',
    markup`<pre>${command.map(shellWord).join(' ')}</pre>\n`,
    note(withFlags('Run it in the folder of the data. With --json it prints every digit.')),
  );
}

/** Estimators and models are recorded as data, which `analyze` looks up in the registry. */
function sourceOf(value: unknown): string {
  return typeof value === 'string' ? `'${value}'` : JSON.stringify(value);
}

/** A reader may paste the command, so a name must not be able to run anything. */
function shellWord(word: string): string {
  return /^[\w+,./:=@-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
