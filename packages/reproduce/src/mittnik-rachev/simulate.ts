import type { StudyRow } from '@paretian/study';
import type { ReproductionContext } from '../types.js';

export interface Method {
  readonly label: string;
  readonly name: string;
  readonly options?: Readonly<Record<string, unknown>>;
}

export const ALPHAS = [1.3, 1.5, 1.7, 1.9];
export const HILL: Method = { label: 'Hill', name: 'hill' };
export const SERIES: Method = { label: 'm = 3', name: 'bergstrom-series', options: { terms: 3 } };
export const METHODS: readonly Method[] = [
  HILL,
  { label: 'eq. 5', name: 'quantile-ratio' },
  { label: 'eq. 6', name: 'mittnik-rachev' },
  { label: 'tied', name: 'mittnik-rachev', options: { tied: true } },
  { label: 'm = 2', name: 'bergstrom-series', options: { terms: 2 } },
  SERIES,
  { label: 'm = 4', name: 'bergstrom-series', options: { terms: 4 } },
];

const HILL_KS = [10, 20, 50, 100, 200, 500, 1000, 2000, 5000];

/** Every method on the same samples of one size. */
export interface Run {
  readonly n: number;
  readonly replications: number;
  /** Those of every method. */
  readonly ks: readonly number[];
  /** Those among which Hill's best is sought. */
  readonly hillKs: readonly number[];
  row(alpha: number, method: Method, k: number): StudyRow;
}

export async function simulate(
  context: ReproductionContext,
  n: number,
  replications: number,
): Promise<Run> {
  const ks = [n / 200, n / 50];
  const hillKs = HILL_KS.filter((k) => k <= n / 20);
  const labelOf = ({ label }: Method, k: number) => `${label} at ${k}`;
  context.progress(`n = ${n}`);
  const { rows } = await context.runStudy({
    laws: ALPHAS.map((alpha) => ({ name: 'stable', parameters: { alpha }, label: String(alpha) })),
    sizes: [n],
    estimators: METHODS.flatMap((method) =>
      (method === HILL ? hillKs : ks).map((k) => ({
        name: method.name,
        options: { ...method.options, k, tail: 'absolute' },
        label: labelOf(method, k),
        quantities: ['alpha'],
      })),
    ),
    replications,
    seed: n,
    pitman: false,
    keepEstimates: true,
  });
  const row: Run['row'] = (alpha, method, k) =>
    rows.filter(
      ({ law, estimator }) => law === String(alpha) && estimator === labelOf(method, k),
    )[0];
  return { n, replications, ks, hillKs, row };
}
