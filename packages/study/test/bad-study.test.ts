import { ParetianError } from '@paretian/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planStudy, runStudy } from '../src/index.js';
import { normalStudy, registry } from './helpers.js';

const stable = (parameters: object) => ({ laws: ['normal', { name: 'stable', parameters }] });

test.each<[object, string]>([
  [stable({ alpha: 2.5 }), 'laws[1].parameters.alpha: '],
  [stable({}), 'laws[1].parameters.alpha: '],
  [stable({ alpha: 1, beta: 3 }), 'laws[1].parameters.beta: '],
  [stable({ alpha: 1, scael: 3 }), 'laws[1].parameters.scael: '],
  [stable({ alpha: 1, parameterization: 'S2' }), 'laws[1].parameters.parameterization: '],
  [{ laws: ['student'] }, 'laws[0].parameters.degreesOfFreedom: '],
  [{ laws: [{ name: 'burr', parameters: { alpha: 1, rho: 1 } }] }, 'laws[0].parameters.rho: '],
  [{ laws: ['stabel'] }, 'no law "stabel". Did you mean "stable"?'],
  [{ laws: [{ name: 'normal', truth: { locaton: 0 } }] }, 'laws[0].truth.locaton: '],
  [{ laws: [{ sample: () => [1] }] }, 'laws[0]: it gave no sample of 4 finite numbers'],
  [{ replicatons: 5 }, 'Did you mean "replications"?'],
  [{ replications: undefined }, 'replications: it is missing.'],
  [{ sizes: [10, 2.5] }, 'sizes[1]: it must be a whole number'],
  [{ sizes: [] }, 'sizes: it must be a list'],
  [{ estimators: ['maen'] }, 'estimators[0]: there is no estimator "maen". Did you mean "mean"?'],
  [{ estimators: ['mean', 'mean'] }, 'estimators[1]: "mean" is already estimators[0].'],
  [{ estimators: [{ name: 'mean', options: { unused: 'x' } }] }, 'estimators[0].options.unused: '],
  [{ estimators: [{ name: 'mean', quantities: ['x'] }] }, 'estimators[0].quantities[0]: '],
  [{ rankBy: 'Eta' }, 'Did you mean "eta"?'],
  [{ schemaVersion: 2 }, 'schemaVersion: this release reads 1, not 2. Update'],
])('%j is refused with %s', async (changes, message) => {
  await expect(runStudy({ ...normalStudy, ...changes }, { registry })).rejects.toThrow(message);
});

test('any value in any field is accepted, or refused by the name of the field', () => {
  const fields = fc.constantFrom(
    'laws',
    'sizes',
    'estimators',
    'seed',
    'title',
    'plugins',
    'pitman',
  );
  fc.assert(
    fc.property(fields, fc.jsonValue(), (field, value) => {
      try {
        expect(planStudy({ ...normalStudy, [field]: value }, { registry }).total).toBeGreaterThan(
          0,
        );
      } catch (error) {
        expect(error).toBeInstanceOf(ParetianError);
        expect(String(error)).toContain(`In the study, ${field}`);
      }
    }),
    { numRuns: 300 },
  );
});
