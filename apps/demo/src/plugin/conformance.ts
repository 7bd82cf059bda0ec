// For the worker, which loads it when it is first needed: the kit brings fast-check with it.
import { pareto, type Estimator, type LawFamily, type Registry } from 'paretian';
import {
  conformanceChecks,
  lawConformanceChecks,
  type ConformanceCheck,
  type ConformanceSettings,
} from 'paretian/testing';
import { ownParts } from './contents.js';
import { faultOf, lineIn, type Fault } from './fault.js';
import { MODEL_MEASURE } from './plan.js';

export interface CheckResult {
  readonly name: string;
  /** Why it failed, if it did. */
  readonly fault?: Fault;
}

/** An estimator may rightly refuse the kit's own samples, which are short and of both signs. */
const SAMPLES: readonly ConformanceSettings[] = [
  {},
  { law: pareto({ alpha: 1.5 }) },
  { law: pareto({ alpha: 3 }), n: 2000, runs: 3 },
];

/** Runs the kit on each estimator, loss model and law of the plugin. */
export function checkPlugin(registry: Registry, onCheck: () => void): CheckResult[] {
  const { estimators, models, laws } = ownParts(registry);
  const checks = [
    ...estimators.flatMap((estimator) => estimatorChecks(estimator)),
    ...models.flatMap(({ name: model }) =>
      estimatorChecks(registry.get(MODEL_MEASURE), { model }).map(({ name, run }) => ({
        name: name.replace(MODEL_MEASURE, model),
        run,
      })),
    ),
    ...laws.flatMap(lawChecks),
  ];
  return checks.map((check) => {
    onCheck();
    return attempt(check);
  });
}

/** The kit's first check is that there is an answer at all. */
function estimatorChecks(estimator: Estimator, options = {}): ConformanceCheck[] {
  const suites = SAMPLES.map((samples) => conformanceChecks(estimator, { ...samples, options }));
  // Without an answer the other checks would pass, and mean nothing.
  return suites.find(([answers]) => !attempt(answers).fault) ?? suites[0].slice(0, 1);
}

/** A law that can only be drawn from, as a study allows, has no functions to agree. */
function lawChecks(family: LawFamily): ConformanceCheck[] {
  const checks = lawConformanceChecks(family);
  if (Object.keys(family.parameters).length > 0) return checks;
  const isMade = {
    name: `${family.name} declares the parameters that it needs`,
    run: () => family.create(),
  };
  if (attempt(isMade).fault) return [isMade];
  return 'pdf' in family.create()
    ? checks
    : checks.filter(({ name }) => name.endsWith('from the same seed'));
}

function attempt({ name, run }: ConformanceCheck): CheckResult {
  try {
    run();
    return { name };
  } catch (thrown) {
    return { name, fault: causeOf(thrown) };
  }
}

/** The kit wraps an error, and loses its line. fast-check puts its own report before the reason. */
function causeOf(thrown: unknown): Fault {
  const { message, line } = faultOf(thrown);
  const cause = thrown instanceof Error && thrown.cause ? faultOf(thrown.cause) : undefined;
  const reason = /^Property failed[^]*?\nGot (?:Error: |error: )?(.*)/.exec(message)?.[1];
  return {
    message: (reason ?? message).replace(': give the kit a law, n or options that suit', ''),
    line: line ?? cause?.line ?? lineIn(message),
  };
}
