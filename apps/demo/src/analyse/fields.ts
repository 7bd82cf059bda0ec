import {
  analysisOptions,
  annualTotal,
  observationOptions,
  portfolioOptions,
  readOptions,
  seriesTransforms,
} from 'paretian';
import type { PlainDeclaration } from '../shared/option-form.js';
import { KINDS, TASKS, type Task } from './jobs.js';

type Declarations = Readonly<Record<string, PlainDeclaration>>;
type Wording = readonly [label: string, help?: string, titles?: PlainDeclaration['titles']];

const TEXT = { type: 'text', help: '' };
const NONE = { '': 'None' };
const AUTOMATIC = { '': 'Automatic' };

const titlesOf = (named: Readonly<Record<string, { title: string }>>) =>
  Object.fromEntries(Object.entries(named).map(([name, { title }]) => [name, title]));

const choice = (titles: Readonly<Record<string, string>>, fallback?: string) => ({
  type: 'choice',
  help: '',
  choices: Object.keys(titles),
  default: fallback,
  titles,
});

/** Gives the library's declarations the page's words. One without a label is not offered. */
function worded(declared: Declarations, words: Readonly<Record<string, Wording>>): Declarations {
  return Object.fromEntries(
    Object.entries(words).map(([name, [label, help = declared[name].help, titles]]) => [
      name,
      {
        ...declared[name],
        label,
        help,
        titles: { ...AUTOMATIC, ...declared[name].titles, ...titles },
      },
    ]),
  );
}

const JOB = worded(
  {
    kind: choice(titlesOf(KINDS)),
    task: choice(TASKS, 'analyze'),
    transform: choice({ none: 'The values as they are', ...titlesOf(seriesTransforms) }, 'none'),
    by: TEXT,
  },
  {
    kind: ['What are the data?', '', { '': 'Choose…' }],
    task: ['What do you want to know?'],
    transform: ['Work on', 'Prices need to be turned into returns.'],
    by: ['Compare groups by', '', { '': 'No groups', year: 'Year', month: 'Month' }],
  },
);

export const READING = worded(
  { column: TEXT, ...readOptions },
  {
    column: ['Column'],
    sheet: ['Sheet', ''],
    where: ['Only rows where', 'Such as region=North.', { '': 'All rows' }],
    from: ['From date', undefined, { '': 'The first' }],
    to: ['To date', undefined, { '': 'The last' }],
    dateColumn: ['Column of dates', ''],
    missing: ['Code for a missing value', 'Such as -999.', NONE],
    decimal: ['Decimal mark'],
    delimiter: ['Separator of cells', ''],
    header: ['First row holds names', ''],
    skipLines: ['Lines to skip at the top', ''],
    rowNames: ['Rows start with a name'],
    flatten: ['Read all cells as one list', ''],
    totals: ['Row of totals', '', { drop: 'Leave out the last row', keep: 'Read totals as data' }],
    dateOrder: [
      'Order of dates',
      'How to read dates such as 01/02/03.',
      {
        'day-first': 'Day first',
        'month-first': 'Month first',
        'year-first': 'Year first',
        ignore: 'Keep the order of the file',
        sort: 'Sort, even dates far out of place',
      },
    ],
    skipInvalid: ['Skip unreadable rows', 'They are counted.'],
    encoding: ['Text encoding', ''],
  },
);

export const OBSERVED = worded(observationOptions, {
  truncatedAt: ['Deductible', 'Smaller values were never recorded. A number or a column.', NONE],
  censoredAt: [
    'Censored at',
    'A limit at which larger values were recorded. A number or a column.',
    NONE,
  ],
  counts: ['Column of counts', 'How many values each row stands for.', NONE],
  censored: ['Column that marks censored rows', undefined, NONE],
  binUpper: ['Column of upper ends of bins', '', NONE],
});

export const HOLDINGS = worded(
  { portfolio: TEXT, holdingColumn: TEXT, returnsAs: portfolioOptions.returnsAs },
  {
    portfolio: [
      'Portfolio weights',
      'Such as A=0.6, B=0.4, or the word equal.',
      { '': 'No portfolio' },
    ],
    holdingColumn: ['Column that names the holding', 'For a portfolio in a long table.'],
    returnsAs: [
      'Holdings are given as',
      '',
      {
        simple: 'Simple returns',
        percent: 'Simple returns in percent',
        log: 'Log returns',
        'log-percent': 'Log returns in percent',
      },
    ],
  },
);

const SHARED: Readonly<Record<string, Wording>> = {
  k: ['Extremes used (k)', 'A count, or a rule that chooses one.'],
  threshold: [
    'Threshold, in place of k',
    'Use the values beyond this loss. Among low values, 2 means below −2.',
  ],
  confidence: ['Confidence of intervals', ''],
  years: ['Years covered', '', { '': 'From the dates' }],
};

const ANALYSIS = worded(
  { ...analysisOptions, probability: { ...analysisOptions.probability, repeatable: true } },
  {
    probability: [
      'Probability',
      'That a loss stays below the value at risk. One or several, such as 99%, 99.5%.',
    ],
    tail: ['The extremes of interest', '', { upper: 'High values', lower: 'Low values' }],
    filter: [
      'Volatility filter',
      'With one, the risk is that of the next step.',
      { none: 'None', garch: 'GARCH' },
    ],
    horizon: [
      'Horizon in steps',
      'The risk of the sum of the next steps, such as 10 days.',
      { '': '1' },
    ],
    returnPeriod: ['Return periods in years', 'Such as 10, 100.', NONE],
    block: [
      'Blocks for maxima',
      'A named month starts the year.',
      { year: 'Years', month: 'Months' },
    ],
    ...SHARED,
    gap: ['Days between events', 'Peaks at most this many days apart are one event.'],
    center: ['Centre of the tails'],
    tailIndex: ['Estimator of the tail index', ''],
    variance: [
      'Model of the volatility',
      'Choosing one turns the filter on.',
      {
        '': 'As the filter says',
        garch: 'GARCH',
        gjr: 'GJR',
        aparch: 'APARCH',
        auto: 'Best for the data',
      },
    ],
    innovations: [
      'Distribution of the shocks',
      'Choosing one turns the filter on.',
      {
        normal: 'Normal',
        student: 'Student',
        'skew-student': 'Skewed Student',
      },
    ],
    paths: ['Simulated paths', 'For a horizon.'],
    seed: ['Seed of the paths', ''],
    dependence: [
      'Allow for dependence',
      'It widens the intervals.',
      { none: 'Never', auto: 'Where it is found', blocks: 'Always' },
    ],
    r: ['Exponent of the deviation', 'The smaller it is, the more the tails weigh.'],
    parameterization: ['Form of the stable parameters', ''],
  },
);

const CLAIM_MODELS = {
  auto: 'The data, with a checked tail',
  empirical: 'The data alone',
  gpd: 'The data, with a GPD tail',
  weissman: 'The data, with a Pareto tail',
  lognormal: 'Lognormal',
  weibull: 'Weibull',
  lomax: 'Lomax',
  burr: 'Burr',
};

const TOTAL = worded(
  { ...annualTotal.options, model: choice(CLAIM_MODELS, 'auto') },
  {
    probability: ['Probability', 'That a year stays within the value at risk: 99.5% is 1 in 200.'],
    ...SHARED,
    retention: [
      'Layer starts at',
      'Also give the total net of a reinsurance layer.',
      { '': 'No layer' },
    ],
    limit: ['Layer pays at most', 'For one claim.', { '': 'No limit' }],
    model: ['Distribution of one claim', ''],
    frequency: [
      'Distribution of the yearly count',
      '',
      { auto: 'Automatic', poisson: 'Poisson', 'negative-binomial': 'Negative binomial' },
    ],
    varianceToMean: ['Variance of the count over its mean', ''],
  },
);

export const TASK_OPTIONS: Readonly<Record<Task, Declarations>> = {
  analyze: ANALYSIS,
  fit: {},
  aggregate: TOTAL,
};

/** Every setting that bears on a task. */
export const fieldsOf = (task: Task): Declarations => ({
  ...JOB,
  ...HOLDINGS,
  ...OBSERVED,
  ...TASK_OPTIONS[task],
  ...READING,
});

/** Every setting, by its name in the address. */
export const FIELDS: Declarations = { ...TOTAL, ...fieldsOf('analyze') };
