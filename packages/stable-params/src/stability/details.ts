import type { calibrate } from './calibration.js';
import type { Measures } from './statistics.js';

/** One of the statistics that `stabilityTest` combines. */
export interface StabilityComponent {
  /** Its value on these data. */
  statistic: number;
  /** Of this statistic alone, with no allowance for the others. */
  pValue: number;
  /** How many times dependence multiplies its variance, where the p-value allows for that. */
  varianceInflation?: number;
}

/** A comparison of the outermost values with the fitted law. Its p-value is two-sided. */
export interface StabilityTailComponent extends StabilityComponent {
  /** The mean of −ln(S(x)/S(u)) over those values: about 1 if the law is right. */
  meanExcess: number;
  /** How the data's tail compares with that of stable samples, significantly or not. */
  direction: 'lighter' | 'heavier';
}

/** The statistics that `stabilityTest` combines. */
export interface StabilityComponents {
  /** Cox's statistic for the best Student law; the ratio is positive where that fits better. */
  student: StabilityComponent & {
    /** The log of the Student law's likelihood over the stable law's. */
    logLikelihoodRatio: number;
    /** Of the best Student law. */
    degreesOfFreedom: number;
  };
  /** The outermost values of the two tails together. */
  bothTails: StabilityTailComponent;
  /** The largest values. */
  upperTail: StabilityTailComponent;
  /** The smallest values. */
  lowerTail: StabilityTailComponent;
  /** The Anderson-Darling distance A² from the fitted law. */
  andersonDarling: StabilityComponent;
}

/** Names the components, and turns the long and the short tail back into the caller's sides. */
export function describeComponents(
  measures: Measures,
  statistics: readonly number[],
  { scores, pValues, strongest }: ReturnType<typeof calibrate>,
  sign: 1 | -1,
  inflation?: readonly number[],
) {
  const { logLikelihoodRatio, degreesOfFreedom, longTail, shortTail } = measures;
  const isUpperLong = measures.isUpperLong === (sign === 1);
  const chanceAt = (column: number) => ({
    pValue: pValues[column],
    ...(inflation && { varianceInflation: inflation[column] }),
  });
  const tailAt = (column: number, meanExcess: number): StabilityTailComponent => ({
    statistic: statistics[column],
    ...chanceAt(column),
    meanExcess,
    direction: scores[column] < 0 ? 'lighter' : 'heavier',
  });
  const [long, short] = [tailAt(2, longTail), tailAt(3, shortTail)];
  const components: StabilityComponents = {
    student: { statistic: statistics[0], ...chanceAt(0), logLikelihoodRatio, degreesOfFreedom },
    bothTails: tailAt(1, (longTail + shortTail) / 2),
    upperTail: isUpperLong ? long : short,
    lowerTail: isUpperLong ? short : long,
    andersonDarling: { statistic: measures.andersonDarling, ...chanceAt(4) },
  };
  const names: (keyof StabilityComponents)[] = isUpperLong
    ? ['student', 'bothTails', 'upperTail', 'lowerTail', 'andersonDarling']
    : ['student', 'bothTails', 'lowerTail', 'upperTail', 'andersonDarling'];
  return {
    components,
    strongest: names[strongest],
    longTail: isUpperLong ? ('upper' as const) : ('lower' as const),
    tailCount: measures.k,
  };
}
