import { percent, printRow, printTable } from '../simulation/markdown.js';
import { measure, type Measure, type TargetSuite } from './cell.js';

/** Ends the process if a name on the command line is not among the known ones. */
export function checkNames(given: readonly string[], known: readonly string[]): void {
  const unknown = given.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  console.error(`No suite is called ${unknown}: ${known.join(', ')}.`);
  process.exit(2);
}

/** Prints the cells whose label holds `only`, and returns whether all lie in their range. */
export async function printSuite(
  { name, cells }: TargetSuite,
  only: string,
  replicationsOf: (own?: number) => number,
): Promise<boolean> {
  let allMet = true;
  console.log(`\n## ${name}`);
  printTable(['Case', 'n', 'Samples', 'No answer, %', 'Share, % (mean squared error)', 'Target']);
  for (const cell of cells().filter(({ label }) => label.includes(only))) {
    const replications = replicationsOf(cell.replications);
    const { measures, noAnswer } =
      'score' in cell ? cell.score(replications) : await measure(cell, replications);
    const shares = measures.map(({ quantity, share, meanSquaredError: error }) =>
      [quantity, percent(share), ...(error ? [`(${error.toPrecision(2)})`] : [])].join(' '),
    );
    const [least, most] = cell.range ?? [0, 1];
    const isMet = ({ share, isAside = false }: Measure) =>
      isAside || (least <= share && share <= most);
    const met = measures.length > 0 && measures.every(isMet);
    allMet &&= met;
    const verdict = cell.range ? (met ? 'met' : '**missed**') : '';
    printRow([cell.label, cell.n, replications, percent(noAnswer), shares.join(', '), verdict]);
  }
  return allMet;
}
