import { truncatedHill } from '@paretian/tail-index';
import type { TailReading } from '../tail-reading/read-tail.js';
import type { Evidence } from '../types.js';
import { rounded, sentences } from './words.js';

const UNCLEAR = 'is not clearly heavy or light';

/** A sentence on how heavy each tail is, with the tail of the losses first. */
export function describeTails(evidence: Evidence, readings: readonly TailReading[]): string {
  const ordered = readings[0].side === evidence.options.tail ? readings : [...readings].reverse();
  const states = ordered.map((reading) => stateOf(evidence, reading));
  if (states[0] === states.at(1)) {
    return states[0] === UNCLEAR
      ? 'Neither tail is clearly heavy or light.'
      : `Each tail ${states[0]}.`;
  }
  const doubted = ordered.filter(({ kind, mayBeLognormal }) => kind === 'heavy' && mayBeLognormal);
  const which =
    ordered.length === 1
      ? 'It'
      : doubted.length === 2
        ? 'Either'
        : `The ${doubted.at(0)?.side ?? ''} one`;
  return sentences(
    ...ordered.map(({ side }, i) => `The ${side} tail ${states[i]}.`),
    doubted.length > 0 && `${which} may be lognormal rather than a power law.`,
  );
}

function stateOf(evidence: Evidence, reading: TailReading): string {
  const { kind, capped, wild, secondPopulation } = reading;
  const aside = wild > 0 ? `, apart from ${wild === 1 ? 'one wild value' : 'wild values'}` : '';
  const second = secondPopulation > 0 ? 'ends in a second population, which ' : '';
  switch (kind) {
    case 'cut-off':
      if (evidence.tails[reading.side]?.estimator === truncatedHill.name) {
        return `is cut off${describeIndex(evidence, reading, 'truncated Pareto index')}`;
      }
      return `is cut off${capped > 0 ? ' by a cap' : ''}, so no tail index describes its end`;
    case 'light':
      return `${second}is light${aside}, and shows no power law`;
    case 'unclear':
      return `${second}${UNCLEAR}${aside}`;
    case 'heavy':
      return `${second}is heavy${aside}${describeIndex(evidence, reading)}`;
  }
}

function describeIndex({ tails }: Evidence, { side }: TailReading, noun = 'index'): string {
  const fit = tails[side];
  if (!fit) return '';
  const { value, interval } = fit.estimates.alpha;
  const range =
    interval &&
    `${rounded(100 * interval.confidence, 4)}% interval ${rounded(interval.lower, 2)} ` +
      (interval.upper < Infinity ? `to ${rounded(interval.upper, 2)}` : 'or more');
  const support = [range, fit.k && `k = ${rounded(fit.k, 15)}`].filter(Boolean).join(', ');
  return `, with ${noun} ${rounded(value, 2)}${support && ` (${support})`}`;
}
