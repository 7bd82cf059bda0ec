import { ParetianError } from '@paretian/core';
import type { StudyCriterion, StudyResources } from '../study.js';
import { planEstimator, type PlannedEstimator } from './estimators.js';
import {
  badField,
  checkDistinct,
  checkKeys,
  declared,
  isRecord,
  list,
  shown,
  text,
  type Fields,
} from './fields.js';
import { planLaw, type PlannedLaw } from './laws.js';

/** One quantity of one estimator. */
export interface Column {
  readonly owner: PlannedEstimator;
  readonly quantity: string;
}

export interface CheckedStudy {
  readonly title?: string;
  readonly laws: readonly PlannedLaw[];
  readonly sizes: readonly number[];
  readonly estimators: readonly PlannedEstimator[];
  readonly columns: readonly Column[];
  readonly replications: number;
  readonly seed: number;
  readonly significance: number;
  readonly rankBy: StudyCriterion;
  readonly pitman: boolean;
  readonly keepEstimates: boolean;
}

const SETTINGS = {
  replications: { type: 'integer', help: '', min: 1, max: 1e8 },
  seed: { type: 'integer', help: '', default: 1 },
  significance: { type: 'number', help: '', above: 0, below: 1, default: 0.05 },
  rankBy: {
    type: 'choice',
    help: '',
    choices: ['medianErrorOfAll', 'medianError', 'meanSquaredError', 'eta'],
    default: 'medianErrorOfAll',
  },
  pitman: { type: 'boolean', help: '', default: true },
  keepEstimates: { type: 'boolean', help: '', default: false },
} as const;
const SIZE = { type: 'integer', help: '', min: 1, max: 1e9 } as const;
const OTHER_FIELDS = ['schemaVersion', 'title', 'laws', 'sizes', 'estimators', 'plugins'];
/** Estimates held for one law and size, at up to 40 bytes each. */
const MAX_ESTIMATES = 1e8;

export function checkStudy(study: unknown, resources: StudyResources): CheckedStudy {
  if (!isRecord(study)) {
    const message = `A study must be an object { laws, sizes, estimators, replications }, not ${shown(study)}.`;
    throw new ParetianError('invalid-option', message);
  }
  checkVersion(study);
  checkKeys('', study, [...OTHER_FIELDS, ...Object.keys(SETTINGS)]);
  const hasPlugins = study.plugins !== undefined && shown(study.plugins) !== shown([]);
  if (hasPlugins) list('plugins', study.plugins, text);

  const laws = list('laws', study.laws, (path, law) => planLaw(path, law, resources));
  const sizes = list('sizes', study.sizes, (path, size) => declared(path, SIZE, size));
  const estimators = list('estimators', study.estimators, (path, estimator) =>
    planEstimator(path, estimator, resources),
  );
  const labels = (entries: readonly { label: string }[]) => entries.map(({ label }) => label);
  checkDistinct('laws', labels(laws), 'Give one another label.');
  checkDistinct('sizes', sizes, 'Remove one.');
  checkDistinct('estimators', labels(estimators), 'Give one another label.');
  const columns = estimators.flatMap((owner) =>
    owner.quantities.map((quantity) => ({ owner, quantity })),
  );
  laws.forEach((law, i) => {
    checkTruthKeys(`laws[${i}].truth.`, law, estimators);
  });

  const replications = declared('replications', SETTINGS.replications, study.replications);
  if (replications * columns.length > MAX_ESTIMATES) {
    throw new ParetianError(
      'limit-exceeded',
      `In the study, replications: ${replications} of ${columns.length} quantities are more than ` +
        `the ${MAX_ESTIMATES} estimates that one law and size may hold. Ask for fewer of either.`,
    );
  }
  return {
    title: study.title === undefined ? undefined : text('title', study.title),
    laws,
    sizes,
    estimators,
    columns,
    replications,
    seed: declared('seed', SETTINGS.seed, study.seed),
    significance: declared('significance', SETTINGS.significance, study.significance),
    rankBy: declared('rankBy', SETTINGS.rankBy, study.rankBy),
    pitman: declared('pitman', SETTINGS.pitman, study.pitman),
    keepEstimates: declared('keepEstimates', SETTINGS.keepEstimates, study.keepEstimates),
  };
}

function checkVersion({ schemaVersion = 1 }: Fields): void {
  if (schemaVersion === 1) return;
  const isNewer = typeof schemaVersion === 'number' && schemaVersion > 1;
  const advice = isNewer ? ' Update Paretian.' : '';
  throw badField('schemaVersion', `this release reads 1, not ${shown(schemaVersion)}.${advice}`);
}

/** A true value that nothing estimates is most likely a typo. */
function checkTruthKeys(
  prefix: string,
  { truth }: PlannedLaw,
  estimators: readonly PlannedEstimator[],
): void {
  if (!isRecord(truth)) return;
  const plain = estimators.flatMap((e) => [
    ...Object.keys(e.estimator.quantities),
    ...e.quantities,
  ]);
  const qualified = estimators.flatMap((e) => e.quantities.map((name) => `${e.label}.${name}`));
  const isQualified = Object.keys(truth).some((key) => key.includes('.'));
  checkKeys(prefix, truth, [...new Set(plain), ...(isQualified ? qualified : [])], 'quantity');
}
