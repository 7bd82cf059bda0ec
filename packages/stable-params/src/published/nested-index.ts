import {
  inheritTail,
  isEstimator,
  largestK,
  ParetianError,
  resolveOptions,
  type Control,
  type Estimate,
  type Estimator,
  type Input,
  type Need,
  type Warning,
} from '@paretian/core';

/** What a host needs that reads a threshold and runs its option `estimator`. */
export function needWithNested({ estimator }: Readonly<Record<string, unknown>>): Need {
  if (!isEstimator(estimator)) return 'tail';
  const { name, needs, options, preset } = estimator;
  const need = typeof needs === 'function' ? needs(resolveOptions(name, options, preset)) : needs;
  return need === 'records' ? 'sequence' : need;
}

interface NestedIndex {
  gamma: number;
  gammaError?: number;
  alpha: Estimate;
  warnings: Warning[];
}

/** Runs any estimator that gives gamma or alpha, on the host's options unless it has its own. */
export function runNestedIndex(
  { given: data, tail }: Input,
  { estimator, k, confidence }: { estimator: Estimator; k: number; confidence: number },
  control: Control,
): NestedIndex {
  const { name, options, preset, quantities } = estimator;
  if (!('gamma' in quantities || 'alpha' in quantities)) {
    const message = `The scale needs an estimator of gamma or alpha, but ${name} gives neither.`;
    throw new ParetianError('invalid-option', message);
  }
  const given: Record<string, number> = 'confidence' in options ? { confidence } : {};
  if ('k' in options && options.k.type === 'k' && !('k' in preset)) {
    const [least, most] = [options.k.min ?? 1, largestK(options.k, tail)];
    if (k < least || k > most) {
      const message = `On these data ${name} needs k from ${least} to ${most}, not ${k}.`;
      throw new ParetianError('undefined-estimate', message);
    }
    given.k = k;
  }
  const nested = inheritTail(estimator, { tail: tail.side, center: tail.center });
  const { estimates, warnings } = nested.estimate(data, given, control);
  const gamma = estimates.gamma ?? (estimates.alpha && reciprocal(estimates.alpha));
  if (!gamma) {
    const message = `${name} gave neither gamma nor alpha on these data.`;
    throw new ParetianError('undefined-estimate', message, {
      advice: [
        { option: 'k', text: 'Try another k.' },
        { option: 'estimator', value: 'hill', text: "Or try the estimator 'hill'." },
      ],
    });
  }
  const alpha = estimates.alpha ?? reciprocal(gamma);
  return { gamma: gamma.value, gammaError: gamma.standardError, alpha, warnings };
}

function reciprocal({ value, standardError, interval }: Estimate): Estimate {
  return {
    value: 1 / value,
    standardError: standardError === undefined ? undefined : standardError / value ** 2,
    interval: interval && {
      ...interval,
      lower: 1 / interval.upper,
      upper: 1 / Math.max(0, interval.lower),
    },
  };
}
