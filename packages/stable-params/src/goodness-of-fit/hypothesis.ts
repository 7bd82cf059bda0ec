import {
  isLawFamily,
  type Control,
  type Declared,
  type LawFamily,
  type ParameterValues,
  type Sample,
  type Warning,
} from '@paretian/core';
import { fitHypothesis, type Hypothesis } from '@paretian/fitting';
import { stableFamily } from '@paretian/stable-dist';
import { maximumOf } from '../likelihood/maximum.js';
import { withPinned } from '../likelihood/model.js';
import { pinOptions } from '../likelihood/pin-options.js';
import type { Pins } from '../likelihood/problem.js';
import { fitSample } from '../likelihood/sample-fit.js';
import { tieWarnings } from '../likelihood/ties.js';
import { poseUnrounded, spreadForTest } from '../rounding/unround.js';
import { stableMle } from '../stable-mle.js';
import { lawAt, neighborsOf } from './neighbors.js';

/** Below this size the limiting laws are a rough guide for a fitted alpha or beta. */
const SMALL_SAMPLE = 50;

/** What the tests of fit declare alike: the pins of `stableMle`, and their two quantities. */
export function testDeclarations(statisticHelp: string) {
  const { alpha, beta, scale, location, parameterization } = pinOptions;
  // A test answers a change of the data as the fitted alpha does.
  const { unit, shift, reflection } = stableMle.quantities.alpha;
  const ofStable =
    <Value>(response: Declared<Value>) =>
    (options: Readonly<Record<string, unknown>>) => {
      if (otherFamily(options.law)) return 'none' as const;
      return response instanceof Function ? response(options) : response;
    };
  const responses = {
    unit: ofStable(unit),
    shift: ofStable(shift ?? 'none'),
    reflection: ofStable(reflection ?? 'none'),
  };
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
      law: {
        type: 'choice',
        help: 'The family to test, the stable one by default. A pin fixes its parameter of that name.',
        choices: ['stable'],
        custom: { description: 'a family of laws', allows: isLawFamily, lookUp: ['laws'] },
      },
    },
    quantities: {
      statistic: { help: statisticHelp, ...responses },
      pValue: {
        help: 'The share of samples from the law, fitted alike, that fit as badly.',
        ...responses,
      },
    },
  } as const;
}

const otherFamily = (law: unknown): LawFamily | undefined =>
  isLawFamily(law) && law.create !== stableFamily.create ? law : undefined;

/** The law under test, given or fitted. `sign` is -1 if the data were turned over for the fit. */
export function hypothesisOf(
  sample: Sample,
  options: Pins & { readonly law?: unknown },
  control: Control,
): {
  hypothesis: Hypothesis;
  sign: number;
  details: {
    /** The stable law that was tested. It is left out for another `law`. */
    s0: { alpha: number; beta: number; scale: number; location: number; parameterization: 'S0' };
    /** The name of another family that was tested. */
    law?: string;
    /** The parameters of its law. */
    parameters?: ParameterValues;
  };
} {
  const family = otherFamily(options.law);
  if (!family) return stableHypothesis(sample, options, control);
  const { alpha, beta, scale, location } = options;
  const pins = Object.entries({ alpha, beta, scale, location });
  const fixed = Object.fromEntries(pins.filter(([, value]) => value !== undefined));
  // The family may be a plugin's, so it is given a copy of the data.
  const hypothesis = fitHypothesis(family, sample.values, { fixed }, control);
  const details = { law: family.name, parameters: hypothesis.parameters };
  // Callers who give no law rely on a type in which s0 is always there.
  return { hypothesis, sign: 1, details: details as typeof details & { s0: never } };
}

/** The data and the law are in the standard unit of the fit. */
function stableHypothesis(sample: Sample, pins: Pins, control: Control) {
  const { problem, point } = locate(sample, pins, control);
  const { center, unit, sign } = problem;
  const sorted = spreadForTest(sample, problem, point);
  const [alpha, beta, logScale, location] = point;
  const neighbors = neighborsOf(problem, point);
  const warnings: Warning[] = tieWarnings(problem.ties);
  if (neighbors.length > 0 && sample.n < SMALL_SAMPLE) {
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
  return { hypothesis: { sorted, law: lawAt(point), neighbors, warnings }, sign, details: { s0 } };
}

function locate(sample: Sample, pins: Pins, control: Control) {
  const { alpha, beta, scale, location } = pins;
  if ([alpha, alpha === 2 ? 0 : beta, scale, location].includes(undefined)) {
    const fit = fitSample(sample, pins, control);
    return { problem: fit.problem, point: maximumOf(fit).point };
  }
  // A given law needs no search, which would refuse data outside its support.
  const problem = poseUnrounded(sample.sorted(), pins, control);
  return { problem, point: withPinned(problem, [0, 0, 0, 0]) };
}
