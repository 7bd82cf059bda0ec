import type { AnyAnalysis } from '@paretian/analysis';
import { formatPValue } from '../numbers.js';
import { NO_VALUE, numeral, paragraph, table, type Section } from './blocks.js';

const CLAIMS = {
  stability: ['The values follow a stable law', 'Stability test'],
  normality: ['Among stable laws, the normal one will do', 'Test of alpha = 2 against less'],
  serialDependence: ['A value says nothing about the next', 'Ljung-Box test on ranks'],
  clustering: ['Large values do not come in clusters', 'Ljung-Box test on ranks of sizes'],
} as const;

/** Each test as a claim, with how the data bear on it. */
export function testSection({ tests, options }: AnyAnalysis): Section {
  // The subtraction leaves a rounding error, which must not be printed.
  const significance = Number((1 - options.confidence).toPrecision(10));
  const rows = (Object.keys(CLAIMS) as (keyof typeof CLAIMS)[]).map((test) => {
    const [label, meaning] = CLAIMS[test];
    const p = tests[test]?.estimates.pValue.value;
    if (p === undefined) return { label, meaning, cells: [NO_VALUE, 'Not tested'] };
    return {
      label,
      meaning,
      cells: [numeral(formatPValue(p)), p < significance ? 'Rejected' : 'Not rejected'],
    };
  });
  const about = paragraph(
    'A p-value is the chance of evidence this strong against a claim, if the claim were true. ' +
      `Below ${significance} the claim is rejected. A claim that is not rejected is not proven. ` +
      'The last two tests raise a warning only on much stronger evidence.',
  );
  return {
    id: 'tests',
    heading: 'Tests',
    body: [about, table(['Claim', 'p-value', 'Finding'], rows)],
  };
}
