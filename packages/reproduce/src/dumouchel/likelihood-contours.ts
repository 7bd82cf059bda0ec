import type { ContourLayer, ChartLayer, Panel } from '@paretian/report/charts';
import { stable } from '@paretian/stable-dist';
import { stableLikelihoodSurface, type StableLikelihoodSurface } from '@paretian/stable-params';
import { compare } from '../compare.js';
import { momentsOf } from '../statistics.js';
import type { Findings, NamedFigure, ReproductionContext, Table } from '../types.js';
import { SYMMETRIC, symmetricInformation } from './symmetric.js';

const SIZE = 1000;
const SAMPLES = 10;
const LOG_SCALE_REACH = 0.18;

const SETTINGS = [
  { number: 2, alpha: 1.5, minAlpha: 1.25, maxAlpha: 1.75 },
  { number: 3, alpha: 1.9, minAlpha: 1.7, maxAlpha: 2 },
];
type Setting = (typeof SETTINGS)[number];

/** Figures 2 and 3, and what the text says of the fits in Figure 3. */
export function likelihoodContours(
  context: ReproductionContext,
): Pick<Findings, 'tables' | 'figures'> {
  const surfaces = SETTINGS.map((setting) => surfacesOf(setting, context));
  return {
    tables: [spreadTable(surfaces[1].map(({ maximum }) => maximum.alpha))],
    figures: SETTINGS.map((setting, i) => figureOf(setting, surfaces[i])),
  };
}

function surfacesOf({ number, alpha, ...range }: Setting, context: ReproductionContext) {
  const count = context.replications(SAMPLES, SAMPLES);
  const grid = {
    ...range,
    minScale: Math.exp(-LOG_SCALE_REACH),
    maxScale: Math.exp(LOG_SCALE_REACH),
    points: 31,
  };
  return Array.from({ length: count }, (_, i) => {
    const sample = stable({ alpha }).sample(SIZE, { seed: 1000 * number + i });
    const surface = stableLikelihoodSurface(sample, { ...SYMMETRIC, ...grid });
    context.progress(`Figure ${number}`, i + 1, count);
    return surface;
  });
}

function figureOf(setting: Setting, surfaces: StableLikelihoodSurface[]): NamedFigure {
  const { number, alpha, minAlpha, maxAlpha } = setting;
  const panel = (title: string, contours: ChartLayer, fits: StableLikelihoodSurface[]): Panel => ({
    title,
    x: { label: 'alpha', domain: [minAlpha, maxAlpha] },
    y: { label: 'ln scale', domain: [-LOG_SCALE_REACH, LOG_SCALE_REACH] },
    layers: [
      { type: 'rule', axis: 'x', at: alpha, label: 'true value', dashed: true },
      { type: 'rule', axis: 'y', at: 0, label: 'true value', dashed: true },
      contours,
      {
        type: 'points',
        label: 'maximum',
        x: fits.map(({ maximum }) => maximum.alpha),
        y: fits.map(({ maximum }) => maximum.logScale),
      },
    ],
  });
  const { matrix } = symmetricInformation(alpha);
  const [grid] = surfaces;
  const ellipses = contoursOf('normal theory', grid, (i, j) => {
    const [x, y] = [grid.alpha[i] - alpha, grid.logScale[j]];
    return (-SIZE / 2) * (matrix[0][0] * x * x + 2 * matrix[0][1] * x * y + matrix[1][1] * y * y);
  });
  const samples = surfaces.map((surface, index) => {
    const contours = contoursOf(
      'likelihood',
      surface,
      (i, j) => surface.relativeLogLikelihood[i][j],
    );
    return panel(`Sample ${index + 1}`, contours, [surface]);
  });
  return {
    name: `figure-${number}`,
    title: `Figure ${number}: likelihoods of stable samples of ${SIZE} values, at alpha ${alpha}`,
    caption:
      'The contours lie at 50% and 5% of the greatest likelihood. In the last panel, the ellipses ' +
      'hold 50% and 95% of the fits by large-sample theory.',
    columns: 3,
    panels: [...samples, panel('All fits', ellipses, surfaces)],
  };
}

function contoursOf(
  label: string,
  { alpha, logScale }: StableLikelihoodSurface,
  height: (alphaIndex: number, scaleIndex: number) => number,
): ContourLayer {
  return {
    type: 'contours',
    label,
    x: alpha,
    y: logScale,
    z: logScale.map((_, j) => alpha.map((__, i) => height(i, j))),
    levels: [Math.log(0.05), Math.log(0.5)],
    levelLabels: ['5%', '50%'],
  };
}

function spreadTable(alphas: number[]): Table {
  const count = alphas.length;
  const { mean, variance } = momentsOf(alphas);
  const deviation = Math.sqrt(variance);
  const rows = [
    ['mean', '1.876', mean, count],
    ['standard deviation', '0.037', deviation, 2 * (count - 1)],
  ] as const;
  return {
    title: 'Section 2: the fitted alphas of Figure 3',
    cells: rows.map(([column, printed, value, divisor]) =>
      compare({
        row: 'alpha 1.9',
        column,
        printed,
        ours: { value, standardError: deviation / Math.sqrt(divisor) },
        paperError: { ours: count, paper: SAMPLES },
      }),
    ),
  };
}
