import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatAnalysis } from '../../src/index.js';

const estimate = (value, standardError) => ({
  value,
  standardError,
  interval: {
    lower: value - 2 * standardError,
    upper: value + 2 * standardError,
    confidence: 0.95,
    method: 'normal',
  },
});
const result = (estimates, rest = {}) => ({
  estimator: 'any',
  options: {},
  estimates,
  warnings: [],
  ...rest,
});
const warning = (message) => ({ code: 'any', message });

function analysisIn(unit = 1) {
  const risk = (value) => result({ risk: { value: value * unit } });
  return {
    schemaVersion: 1,
    n: 5000,
    options: {
      tail: 'lower',
      center: 0.0005 * unit,
      probability: 0.99,
      r: 0.9,
      confidence: 0.95,
      parameterization: 'S1',
    },
    verdict: {
      supportedModels: {
        valueAtRisk: ['empirical', 'stable'],
        expectedShortfall: ['empirical', 'stable'],
        twoSidedDeviation: [],
      },
      text: { stable: 'It fits.', tails: 'They are heavy.', risk: 'Trust all.' },
    },
    tests: { stability: result({ pValue: { value: 0.4321 } }) },
    tailShapes: {},
    summation: {
      warnings: [],
      fits: [1, 2, 4].map((terms) => ({
        terms,
        n: 5000 / terms,
        alpha: { value: 1.5 + terms / 100 },
      })),
      rises: false,
    },
    stable: result({
      alpha: estimate(1.5, 0.025),
      beta: estimate(-0.2, 0.04),
      scale: estimate(0.006 * unit, 0.0002 * unit),
      location: estimate(0.0001 * unit, 0.0003 * unit),
    }),
    tails: {
      lower: result(
        { alpha: estimate(2.8, 0.2) },
        { estimator: 'extended-pareto', k: 196, threshold: 0.0225 * unit },
      ),
      upper: result(
        { alpha: estimate(2.5, 0.25) },
        { estimator: 'extended-pareto', k: 100, threshold: 0.025 * unit },
      ),
    },
    risk: {
      valueAtRisk: { empirical: risk(0.035), stable: risk(0.05) },
      expectedShortfall: { empirical: risk(0.053), stable: risk(0.15) },
      twoSidedDeviation: { gpd: result({ risk: estimate(0.0012 * unit, 0.0001 * unit) }) },
    },
    omitted: [],
    warnings: [],
  };
}

test('the verdict comes first, and the fits take four lines', () => {
  expect(formatAnalysis(analysisIn()).split('\n\nRisk')[0]).toBe(`\
Analysis: 5,000 values
Verdict
  - It fits.
  - They are heavy.
  - Trust all.

Stable law (S1) and tail index, with 95% intervals
  alpha  1.500 (1.450 to 1.550)     scale    0.00600 (0.00560 to 0.00640)
  beta  -0.200 (-0.280 to -0.120)   location 0.00010 (-0.00050 to 0.00070)
  lower tail 2.80 (2.40 to 3.20)   upper tail 2.50 (2.00 to 3.00)`);
});

test('colour adds only styles, and only when asked for', () => {
  const colored = formatAnalysis(analysisIn(), { color: true });
  expect(colored).toContain('\x1b[32m0.03500*\x1b[39m');
  expect(stripVTControlCharacters(colored)).toBe(formatAnalysis(analysisIn()));
});

test('the details are aligned tables', () => {
  expect(formatAnalysis(analysisIn(), { title: 'Daily returns', details: true })).toBe(`\
Daily returns: 5,000 values
Verdict
  - It fits.
  - They are heavy.
  - Trust all.

Stable law (maximum likelihood, S1 parameters)
            Estimate  Std. error          95% interval
  alpha      1.500       0.025     1.450   to  1.550
  beta      -0.200       0.040    -0.280   to -0.120
  scale      0.00600     0.00020   0.00560 to  0.00640
  location   0.00010     0.00030  -0.00050 to  0.00070
  An alpha of 2 is the normal law, and less is heavier-tailed; beta is the skew.

Tail index (alpha from the k extremes, by an extended Pareto fit)
                  Estimate  Std. error  95% interval    k  Threshold
  lower (losses)      2.80        0.20  2.40 to 3.20  196    0.02250
  upper               2.50        0.25  2.00 to 3.00  100    0.02500
  The smaller, the heavier the tail: moments from this order on are infinite.
  Thresholds are distances from the center, 0.0005000.

Risk at 99% and r = 0.9, lower tail; * supported
                 empirical  Weissman  LPY      GPD  stable fit
  value at risk    0.03500*        -    -        -     0.05000*
  exp. shortfall   0.05300*        -    -        -      0.1500*
  deviation              -         -    -  0.00120           -
    95% from                               0.00100
          to                               0.00140

Tests                p-value
  The law is stable    0.432

Summation check (alpha fitted to sums of neighbouring values)
             Estimate      n
  the data      1.510  5,000
  sums of 2     1.520  2,500
  sums of 4     1.540  1,250
  Alpha shows no real rise, as under a stable law.`);
});

test('it fits 80 columns, and 20 lines besides the verdict, in any unit', () => {
  const verdictLines = 5;
  const power = fc.oneof(fc.integer({ min: -300, max: 300 }), fc.integer({ min: -8, max: 16 }));
  fc.assert(
    fc.property(power, (exponent) => {
      const lines = formatAnalysis(analysisIn(Math.PI * 10 ** exponent)).split('\n');
      expect(lines.length - verdictLines).toBeLessThanOrEqual(20);
      expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(80);
    }),
  );
});

test('a risk with an interval shows it', () => {
  const analysis = analysisIn();
  analysis.risk.valueAtRisk.empirical = result({ risk: estimate(0.035, 0.002) });
  expect(formatAnalysis(analysis)).toMatch(
    /value at risk +0\.0350\*.*\n +95% from +0\.0310\n +to +0\.0390/,
  );
});

test('each warning stands once, with the parts that it concerns', () => {
  const analysis = analysisIn();
  analysis.warnings = [warning('Of the whole.')];
  analysis.stable.warnings = analysis.risk.valueAtRisk.stable.warnings = [warning('At the edge.')];
  analysis.tails.lower.warnings = analysis.tails.upper.warnings = [warning('Ties.')];
  analysis.risk.twoSidedDeviation.gpd.warnings = [warning('Rough.')];
  expect(formatAnalysis(analysis)).toMatch(
    /At the edge\.\n {2}- See the details for 1 more warning\.$/,
  );
  expect(formatAnalysis(analysis, { details: true }).split('\n\n').at(-1)).toBe(`\
Warnings
  - Of the whole.
  - Stable fit: At the edge.
  - Lower tail, upper tail: Ties.
  - Deviation (GPD): Rough.`);
});

test('a part with no answer is named with its cause, and has no table', () => {
  const analysis = analysisIn();
  delete analysis.stable;
  delete analysis.risk.valueAtRisk.stable;
  analysis.omitted = ['stable', 'risk.valueAtRisk.stable'].map((part) => ({
    part,
    code: 'undefined-estimate',
    message: 'Too many ties.',
  }));
  expect(formatAnalysis(analysis)).toContain('See the details for why 2 parts have no answer.');
  const text = formatAnalysis(analysis, { details: true });
  expect(text).toContain('Left out\n  - Stable fit, value at risk (stable fit): Too many ties.');
  expect(text).not.toMatch(/Stable law|value at risk, stable fit/);
});

test('a title cannot steer the terminal', () => {
  expect(formatAnalysis(analysisIn(), { title: '\x1b[2Jx' })).toMatch(/^\\u001b\[2Jx: 5,000/);
});
