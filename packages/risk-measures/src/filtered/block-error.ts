import {
  allowForDependence,
  type Interval,
  type QuantityDeclaration,
  type Sample,
} from '@paretian/core';

/** The interval of a figure from its values without each block of the series, if enough have one. */
export function blockInterval(
  value: number,
  sample: Sample,
  again: (part: Sample) => number,
  quantity: QuantityDeclaration,
  confidence: number,
): Interval | undefined {
  const interval = { lower: value, upper: value, confidence, method: 'block-jackknife' };
  const known = {
    estimator: '',
    options: { center: 0 },
    estimates: { figure: { value, interval } },
    warnings: [],
  };
  const replicate = (part: Sample) => ({ estimates: { figure: { value: again(part) } } });
  const { estimates, warnings } = allowForDependence(known, sample, replicate, {
    figure: quantity,
  });
  return warnings.length > 0 ? undefined : estimates.figure.interval;
}

/** Computes once for each part of a series, since several figures ask for the same parts. */
export function oncePerPart<Value>(compute: (part: Sample) => Value): (part: Sample) => Value {
  const known = new WeakMap<Sample, Value>();
  return (part) => {
    if (!known.has(part)) known.set(part, compute(part));
    return known.get(part) as Value;
  };
}
