import { ParetianError } from '../errors.js';
import { refusePromise } from '../refuse-promise.js';
import type { Estimate, Warning } from '../result.js';
import type { AnyDefinition, AnyFindings } from './internal.js';

/**
 * Holds an estimator's findings to the contract: no NaN gets out. A required quantity that is
 * undefined throws; any other undefined part is left out, with a warning.
 */
export function checkEstimates(
  { name: owner, quantities }: AnyDefinition,
  findings: AnyFindings,
): { estimates: Record<string, Estimate>; warnings: Warning[] } {
  refusePromise(owner, findings);
  const found = (findings as Partial<AnyFindings> | undefined)?.estimates;
  if (typeof found !== 'object') {
    throw new TypeError(`The estimate function of ${owner} must return { estimates: { … } }.`);
  }
  const undeclared = Object.keys(found).find((name) => !Object.hasOwn(quantities, name));
  if (undeclared) {
    throw new TypeError(`${owner} returned "${undeclared}", which its quantities do not declare.`);
  }

  const estimates: Record<string, Estimate> = {};
  const warnings: Warning[] = [];
  const leaveOut = (part: string) => {
    warnings.push({
      code: 'undefined-part',
      message: `${part} is undefined on these data, and is left out.`,
    });
  };
  for (const [name, { optional }] of Object.entries(quantities)) {
    const given = found[name];
    const estimate = typeof given === 'number' ? { value: given } : given;
    if (estimate && Number.isFinite(estimate.value)) {
      estimates[name] = definedParts(name, estimate, leaveOut);
    } else if (!optional) {
      throw new ParetianError(
        'undefined-estimate',
        `${owner} has no finite value for ${name} on these data.`,
      );
    } else if (estimate) {
      leaveOut(name);
    }
  }
  return { estimates, warnings };
}

function definedParts(name: string, given: Estimate, leaveOut: (part: string) => void): Estimate {
  const { value, standardError, interval } = given;
  // Adding 0 turns -0, which JSON cannot hold, into 0.
  const estimate: Estimate = { value: value + 0 };
  if (standardError !== undefined) {
    if (standardError >= 0) estimate.standardError = standardError + 0;
    else leaveOut(`The standard error of ${name}`);
  }
  if (interval) {
    const { lower, upper } = interval;
    if (lower <= upper) estimate.interval = { ...interval, lower: lower + 0, upper: upper + 0 };
    else leaveOut(`The interval of ${name}`);
  }
  return estimate;
}
