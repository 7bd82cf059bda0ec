import type { Control, Sample, Warning } from '@paretian/core';
import { maximumOf } from '../likelihood/maximum.js';
import { withPinned } from '../likelihood/model.js';
import { pinOptions } from '../likelihood/pin-options.js';
import { poseProblem, type Pins } from '../likelihood/problem.js';
import { fitSample } from '../likelihood/sample-fit.js';
import { tieWarnings } from '../likelihood/ties.js';
import { stableMle } from '../stable-mle.js';
import { driftsAt, lawAt } from './drifts.js';

/** Below this size the limiting laws are a rough guide for a fitted alpha or beta. */
const SMALL_SAMPLE = 50;

/** What the tests of fit declare alike: the pins of `stableMle`, and their two quantities. */
export function testDeclarations(statisticHelp: string) {
  const { alpha, beta, scale, location, parameterization } = pinOptions;
  // A test answers a change of the data as the fitted alpha does.
  const { unit, shift, reflection } = stableMle.quantities.alpha;
  const responses = { unit, shift, reflection };
  return {
    kind: 'test',
    needs: 'sample',
    readsOnly: true,
    minSize: 10,
    options: {
      alpha,
      beta,
      scale,
      location,
      parameterization: { ...parameterization, help: 'The form of a pinned location.' },
    },
    quantities: {
      statistic: { help: statisticHelp, ...responses },
      pValue: {
        help: 'The share of stable samples, fitted alike, that fit as badly.',
        ...responses,
      },
    },
  } as const;
}

/** The law under test, given or fitted. `sorted` and `law` are in the standard unit of the fit. */
export function hypothesisOf(sample: Sample, pins: Pins, control: Control) {
  const { problem, point } = locate(sample, pins, control);
  const { sorted, center, unit, sign } = problem;
  const [alpha, beta, logScale, location] = point;
  const drifts = driftsAt(problem, point);
  const warnings: Warning[] = tieWarnings(problem.ties);
  if (drifts.length > 0 && sample.n < SMALL_SAMPLE) {
    const message =
      `With ${sample.n} values, fewer than ${SMALL_SAMPLE}, the p-value of a fitted law is rough, ` +
      'and few laws would be rejected. Use more data, or give all four parameters.';
    warnings.push({ code: 'small-sample', message });
  }
  const s0 = {
    alpha,
    beta: alpha === 2 ? 0 : sign * beta + 0,
    scale: pins.scale ?? unit * Math.exp(logScale),
    location: center + sign * unit * location,
    parameterization: 'S0' as const,
  };
  return { sorted, sign, law: lawAt(point), drifts, warnings, s0 };
}

function locate(sample: Sample, pins: Pins, control: Control) {
  const { alpha, beta, scale, location } = pins;
  if ([alpha, alpha === 2 ? 0 : beta, scale, location].includes(undefined)) {
    const fit = fitSample(sample, pins, control);
    return { problem: fit.problem, point: maximumOf(fit).point };
  }
  // A given law needs no search, which would refuse data outside its support.
  const problem = poseProblem(sample.sorted(), pins, control);
  return { problem, point: withPinned(problem, [0, 0, 0, 0]) };
}
