import type { AnyAnalysis, ByTail } from '@paretian/analysis';
import type { Result } from '@paretian/core';
import { lightTailNote } from '../answer.js';
import { filterName } from '../forecast-words.js';
import { formatNumber } from '../numbers.js';
import { countOf, tailMethodsOf } from '../tables.js';
import {
  block,
  estimateCells,
  intervalHeading,
  NO_VALUE,
  note,
  numeral,
  paragraph,
  table,
  type Section,
} from './blocks.js';
import type { Content } from './template.js';

type Meanings = Readonly<Record<string, string>>;

const STABLE_PARAMETERS = {
  alpha: '2 is the normal law; the smaller, the heavier the tails',
  beta: 'Skew, from −1 (to the left) to 1 (to the right)',
  scale: 'Width of the law',
  location: 'Shift of the law along the axis',
};

const GARCH_PARAMETERS = {
  mu: 'Mean of a step',
  omega: 'Constant part of the variance',
  alpha1: 'Weight of the last surprise',
  beta1: 'Weight of the last variance',
  gamma1: 'Above 0, a fall raises the variance more than a rise',
  delta: 'Power of the volatility that follows the recursion',
  degreesOfFreedom: 'Of the innovations: the fewer, the heavier their tails',
  xi: 'Skew of the innovations: below 1, the lower side is the longer',
};

const NO_ANSWER = 'There is no answer on these data. The list under “Left out” says why.';
const SIDES = { lower: 'Lower', upper: 'Upper' };

export function filterSection({ garch, options }: AnyAnalysis): Section | undefined {
  if (!garch) return undefined;
  const about = paragraph(
    `${garch.estimates.delta ? 'An' : 'A'} ${filterName(garch.options, ' model')} follows the volatility through calm and wild periods. Each value, less ` +
      'the mean and divided by the volatility of its time, is a residual. The stable fit, the ' +
      'tests and the tails describe these residuals.',
  );
  const body = [
    about,
    garch.choice && paragraph(garch.choice.reason),
    parameterTable(garch, GARCH_PARAMETERS, options.confidence),
  ];
  return { id: 'filter', heading: 'Volatility filter', body };
}

export function stableSection({ stable, summation, options, verdict }: AnyAnalysis): Section {
  const about = paragraph(
    'Stable laws extend the normal bell curve to heavy tails and skew. This one fits ' +
      `best, by maximum likelihood, in the ${options.parameterization} parameterization.`,
    verdict.stable === 'rejected' && ' The test rejects it, so take it as a rough sketch only.',
  );
  const body = stable
    ? [
        about,
        parameterTable(stable, STABLE_PARAMETERS, options.confidence),
        summationBlock(summation, options.confidence),
      ]
    : note(NO_ANSWER);
  return { id: 'stable', heading: 'Stable fit', body };
}

function parameterTable(fit: Result, meanings: Meanings, confidence: number): Content {
  const rows = Object.entries(meanings).map(([label, meaning]) => ({
    label,
    meaning,
    cells: estimateCells(fit.estimates[label]),
  }));
  return table(['Parameter', 'Estimate', intervalHeading(confidence)], rows);
}

function summationBlock(summation: AnyAnalysis['summation'], confidence: number): Content {
  if (!summation || summation.fits.length < 2) return false;
  const rows = summation.fits.map(({ terms, alpha }) => ({
    label: terms === 1 ? 'Single values' : `Sums of ${terms}`,
    cells: estimateCells(alpha),
  }));
  return block(
    'Does alpha hold when values are added up?',
    note(
      'Under a stable law, sums of neighbouring values keep the same alpha. ',
      summation.rises ? 'Here it rises more than chance allows.' : 'Here it shows no real rise.',
    ),
    table(['Fitted to', 'Alpha', intervalHeading(confidence)], rows),
  );
}

export function tailSection(analysis: AnyAnalysis): Section {
  const { tails, tailShapes, options } = analysis;
  function sideTable(fits: ByTail, quantity: string, heading: string): Content {
    const rows = (['lower', 'upper'] as const).flatMap((side) => {
      const fit = fits[side];
      if (!fit) return [];
      const { k, threshold } = fit;
      const cut = [k, threshold].map((value) => (value === undefined ? NO_VALUE : numeral(value)));
      const label = SIDES[side] + (side === options.tail ? ' (losses)' : '');
      return [{ label, cells: [...estimateCells(fit.estimates[quantity]), ...cut] }];
    });
    const headings = ['Tail', heading, intervalHeading(options.confidence), 'k', 'Threshold'];
    return table(headings, rows) || note(NO_ANSWER);
  }
  const method = tailMethodsOf(tails);
  const body = [
    paragraph(
      'A tail is judged by its k most extreme values: those that lie further than the threshold ' +
        `from ${formatNumber(options.center).replace('-', '−')}. No stable law is assumed.`,
    ),
    block(
      'Tail index',
      note(
        'The smaller, the heavier the tail: at 2 or less the variance is infinite, and at 1 or ' +
          'less the mean. A stable sample often reads above 2 all the same.',
        lightTailNote(analysis),
        method && ` Estimated by ${method}.`,
      ),
      sideTable(tails, 'alpha', 'Alpha'),
    ),
    block(
      'Tail shape',
      note(
        'A second opinion, from a generalized Pareto fit, which allows a light tail too. Above 0 ' +
          'the tail is heavy, with the index 1 / gamma; near 0 it is exponential; below 0 it ends.',
      ),
      sideTable(tailShapes, 'gamma', 'Gamma'),
    ),
  ];
  return { id: 'tails', heading: 'Tails', body };
}

/** The result of each further estimator, whatever it estimates. */
export function extraSection({ extra = {}, options }: AnyAnalysis): Section | undefined {
  const blocks = Object.entries(extra).map(([name, result]) => {
    const rows = Object.entries(result?.estimates ?? {}).map(([label, estimate]) => ({
      label,
      cells: estimateCells(estimate),
    }));
    const k = countOf(result);
    return block(
      name,
      k && note(`From the k = ${k} most extreme values.`),
      table(['Quantity', 'Estimate', intervalHeading(options.confidence)], rows),
    );
  });
  return blocks.length > 0
    ? { id: 'extra', heading: 'Further estimates', body: blocks }
    : undefined;
}
