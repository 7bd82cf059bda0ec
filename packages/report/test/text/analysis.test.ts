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

/** The analysis above is as the first release saved it. This one has today's answer. */
function answeredIn(unit = 1) {
  const analysis = analysisIn(unit);
  const figure = (value, error) => {
    const { interval } = estimate(value * unit, error * unit);
    return { value: value * unit, interval };
  };
  return {
    ...analysis,
    verdict: {
      ...analysis.verdict,
      stable: 'consistent',
      tail: { lower: 'heavy', upper: 'heavy' },
    },
    recommended: {
      valueAtRisk: { model: 'empirical', ...figure(0.035, 0.002), reason: 'Enough data.' },
      expectedShortfall: { model: 'gpd', ...figure(0.055, 0.004), reason: 'It fits.', k: 1200 },
    },
  };
}

test('the first screen gives the tail, the recommended figures and the stable law', () => {
  expect(formatAnalysis(answeredIn())).toBe(`\
Analysis: 5,000 values
They are heavy.

Risk at 99%, lower tail, with 95% intervals
  Value at risk       0.0350 (0.0310 to 0.0390)  empirical
    Enough data.
  Expected shortfall  0.0550 (0.0470 to 0.0630)  GPD, k = 1,200
    It fits.

It fits.
  alpha  1.500 (1.450 to 1.550)     scale       0.00600 (0.00560 to 0.00640)
  beta  -0.200 (-0.280 to -0.120)   S1 location 0.00010 (-0.00050 to 0.00070)

See the details for every model and the tests.`);
});

test('a saved analysis leads with its indices and its best supported figures', () => {
  expect(formatAnalysis(analysisIn())).toContain(`\
They are heavy.
  Lower tail index: 2.80 (2.40 to 3.20), k = 196
  Upper tail index: 2.50 (2.00 to 3.00), k = 100

Risk at 99%, lower tail, with 95% intervals
  Value at risk       0.03500  empirical
  Expected shortfall  0.05300  empirical
    Trust all.`);
});

test('a rejected stable law and a light tail get neither figures nor warnings', () => {
  const analysis = answeredIn();
  Object.assign(analysis.verdict, { stable: 'rejected', tail: { lower: 'light', upper: 'heavy' } });
  analysis.stable.warnings = analysis.tails.lower.warnings = [warning('Ties.')];
  expect(formatAnalysis(analysis)).not.toMatch(/alpha|index|Ties/);
  const details = formatAnalysis(analysis, { details: true, width: Infinity });
  expect(details).toContain('the lower tail is no power law');
  expect(details).toContain('Stable fit, lower tail: Ties.');
});

test('a measure with no figure says why, once', () => {
  const analysis = answeredIn();
  delete analysis.recommended.expectedShortfall;
  analysis.omitted = [{ part: 'recommended.expectedShortfall', message: 'No mean.' }];
  for (const details of [false, true]) {
    const text = formatAnalysis(analysis, { details });
    expect(text).toMatch(/Expected shortfall +no reliable figure\n {4}No mean\./);
    expect(text.match(/No mean/g)).toHaveLength(1);
  }
});

test('what the user asked for is shown with its k, or with why it has no answer', () => {
  const analysis = answeredIn();
  Object.assign(analysis.options, { tailIndex: { name: 'mine' }, models: ['gpd'] });
  analysis.models = [{ name: 'gpd', label: 'GPD' }];
  analysis.risk.valueAtRisk.gpd = result({ risk: { value: 0.04 } }, { k: 250 });
  analysis.omitted = [{ part: 'extra.moment', message: 'Too short.' }];
  const text = formatAnalysis(analysis);
  expect(text).toContain('Lower tail index by mine: 2.80 (2.40 to 3.20), k = 196');
  expect(text).toMatch(/value at risk +0\.04000\n +k +250\n/);
  expect(text).toContain('Moment: Too short.');
  expect(text).not.toContain('deviation');
});

test('colour adds only styles, and only when asked for', () => {
  const colored = formatAnalysis(answeredIn(), { color: true, details: true });
  expect(colored).toContain('\x1b[32m0.0350\x1b[39m (');
  expect(colored).toContain('\x1b[32m0.03500*\x1b[39m');
  expect(stripVTControlCharacters(colored)).toBe(formatAnalysis(answeredIn(), { details: true }));
});

test('the details are aligned tables', () => {
  const text = formatAnalysis(analysisIn(), { details: true });
  expect(text.slice(text.indexOf('Tail index'))).toBe(`\
Tail index (alpha from the k extremes, by an extended Pareto fit)
                  Estimate  Std. error  95% interval    k  Threshold
  lower (losses)      2.80        0.20  2.40 to 3.20  196    0.02250
  upper               2.50        0.25  2.00 to 3.00  100    0.02500
  The smaller, the heavier the tail: moments from this order on are infinite.
  Thresholds are distances from the center, 0.0005000.

The risk under each model (* supported)
                 empirical  Weissman  LPY      GPD  stable fit
  value at risk    0.03500*        -    -        -     0.05000*
  exp. shortfall   0.05300*        -    -        -      0.1500*
  deviation              -         -    -  0.00120           -
    95% from                               0.00100
          to                               0.00140

Stable law (maximum likelihood, S1 parameters)
            Estimate  Std. error          95% interval
  alpha      1.500       0.025     1.450   to  1.550
  beta      -0.200       0.040    -0.280   to -0.120
  scale      0.00600     0.00020   0.00560 to  0.00640
  location   0.00010     0.00030  -0.00050 to  0.00070
  An alpha of 2 is the normal law, and less is heavier-tailed; beta is the skew.

Tests                p-value
  The law is stable    0.432

Summation check (alpha fitted to sums of neighbouring values)
             Estimate      n
  the data      1.510  5,000
  sums of 2     1.520  2,500
  sums of 4     1.540  1,250
  Alpha shows no real rise, as under a stable law.`);
});

test('it fits 80 columns, and 20 lines with a short verdict, in any unit', () => {
  const power = fc.oneof(fc.integer({ min: -300, max: 300 }), fc.integer({ min: -8, max: 16 }));
  fc.assert(
    fc.property(power, (exponent) => {
      const lines = formatAnalysis(answeredIn(Math.PI * 10 ** exponent)).split('\n');
      expect(lines.length).toBeLessThanOrEqual(20);
      expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(80);
    }),
  );
});

test('a risk with an interval shows it', () => {
  const analysis = analysisIn();
  analysis.risk.valueAtRisk.empirical = result({ risk: estimate(0.035, 0.002) });
  expect(formatAnalysis(analysis, { details: true })).toMatch(
    /value at risk +0\.0350\*.*\n +95% from +0\.0310\n +to +0\.0390/,
  );
});

test('each warning stands once, with the parts that it concerns', () => {
  const analysis = answeredIn();
  analysis.warnings = [warning('Of the whole.')];
  analysis.stable.warnings = analysis.risk.valueAtRisk.stable.warnings = [warning('At the edge.')];
  analysis.tails.lower.warnings = analysis.tails.upper.warnings = [warning('Ties.')];
  analysis.risk.twoSidedDeviation.gpd.warnings = [warning('Rough.')];
  expect(formatAnalysis(analysis)).toMatch(
    /Ties\.\n\nSee the details for 1 more warning, every model and the tests\.$/,
  );
  expect(formatAnalysis(analysis, { details: true }).split('\n\n').at(-1)).toBe(`\
Warnings
  - Of the whole.
  - Lower tail, upper tail: Ties.
  - Stable fit: At the edge.
  - Deviation (GPD): Rough.`);
});

test('no warning about the whole is left to the details', () => {
  const warnings = ['A cap.', 'A wild value.', 'Rounded.'].map(warning);
  expect(formatAnalysis({ ...answeredIn(), warnings })).toContain('Rounded.');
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
  expect(formatAnalysis(analysis)).not.toContain('Too many ties.');
  const text = formatAnalysis(analysis, { details: true });
  expect(text).toContain('Left out\n  - Stable fit, value at risk (stable fit): Too many ties.');
  expect(text).not.toMatch(/Stable law|value at risk, stable fit/);
});

test('a title cannot steer the terminal', () => {
  expect(formatAnalysis(analysisIn(), { title: '\x1b[2Jx' })).toMatch(/^\\u001b\[2Jx: 5,000/);
});
