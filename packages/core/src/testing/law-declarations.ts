import type { NumberParameter, ParameterValues } from '../family/types.js';
import { createSample } from '../inputs/sample.js';
import { demand, demandClose, type LawPromises, type LawTrial } from './law-trial.js';

const [STRETCH, SHIFT] = [4, 3];

/** What a family declares about its laws. */
export const DECLARATION_PROMISES: LawPromises = {
  'is made again from its JSON'({ family, law }) {
    const again = family.create(JSON.parse(JSON.stringify(law)) as ParameterValues);
    demandClose('quantile(0.7) of the copy', again.quantile(0.7), law.quantile(0.7), 0);
  },

  'stays within its support'({ law }) {
    const { lower, upper } = law.support?.() ?? { lower: -Infinity, upper: Infinity };
    const isInside = lower <= law.quantile(1e-6) && law.isf(1e-6) <= upper;
    demand(isInside, `It has values outside its support, ${lower} to ${upper}.`);
  },

  'follows a change of unit as the roles of its parameters say': checkRoles,

  'has the tail index that it declares'({ law }) {
    for (const side of ['upper', 'lower'] as const) {
      const alpha = law.tailIndex?.(side);
      if (alpha === undefined) return;
      const gamma = gammaAt(law, side, 1e-8);
      const fault = `The ${side} tail index is given as ${alpha}, but the quantiles show ${1 / gamma}.`;
      // A lognormal tail looks like a power too, but like a weaker one the further out it is.
      const isLight = !(gamma > 0.2) || gammaAt(law, side, 1e-5) > 1.05 * gamma;
      if (alpha === Infinity) demand(isLight, fault);
      else demand(alpha > 0 && Math.abs(gamma - 1 / alpha) < 0.02 + 0.05 / alpha, fault);
    }
  },

  'starts a fit where every value has a density'({ family, law, seed }) {
    if (!family.start) return;
    const sample = createSample(law.sample(200, { seed }));
    const start = family.create(family.start(sample));
    const stray = sample.values.find((x) => !Number.isFinite(start.logpdf(x)));
    demand(stray === undefined, `The start ${JSON.stringify(start)} has no density at ${stray}.`);
  },
};

/** Pickands's ratio beyond the probability p. No shift or unit alters it; NaN if the law has ended. */
function gammaAt(law: LawTrial['law'], side: 'upper' | 'lower', p: number): number {
  const [near, middle, far] = [p, p / 100, p / 100 ** 2].map((q) =>
    side === 'upper' ? law.isf(q) : -law.quantile(q),
  );
  const ratio = (far - middle) / (middle - near);
  return Number.isFinite(ratio) ? Math.log(ratio) / Math.log(100) : NaN;
}

function checkRoles({ family, law, tolerance }: LawTrial): void {
  const numbers = Object.entries(family.parameters).filter(
    (entry): entry is [string, NumberParameter] => entry[1].type !== 'choice',
  );
  const roles = numbers.flatMap(([, { role }]) => role ?? []);
  if (roles.length === 0) return;
  const shift = roles.includes('location') ? SHIFT : 0;
  const stretch = roles.some((role) => role !== 'location') ? STRETCH : 1;
  const moved = { ...law.parameters };
  for (const [name, { role, unit = role === 'scale' ? 1 : 0 }] of numbers) {
    const value = moved[name] as number;
    if (role === 'location') moved[name] = shift + stretch * value;
    else moved[name] = role === 'log-scale' ? value + Math.log(stretch) : value * stretch ** unit;
  }
  const other = family.create(moved);
  const allowed = tolerance * stretch * (law.quantile(0.9) - law.quantile(0.1));
  for (const p of [0.1, 0.5, 0.9]) {
    const what = `With ${JSON.stringify(moved)}, quantile(${p})`;
    demandClose(what, other.quantile(p), shift + stretch * law.quantile(p), allowed);
  }
}
