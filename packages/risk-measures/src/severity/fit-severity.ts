import type { Law } from '@paretian/core';
import { offsetOf } from '../estimators/task.js';
import { isAuto } from '../models/built-in/auto.js';
import { centerOf, wholeData } from '../models/loss-data.js';
import type { QuantileFunction } from '../models/loss-model.js';
import { beyondFloor } from '../models/observed/beyond-floor.js';
import { checkSide, floorOf, observationsOf } from '../models/observed/losses.js';
import { upperEndOf } from '../models/quantile-loss.js';
import { fitEnd } from '../models/spliced/ends.js';
import { fitOf, uncertainLaw } from '../models/uncertainty/uncertain-law.js';
import { checkedTails } from './checked-tails.js';
import type { ErrorSource, Request, Severity } from './severity.js';
import { splicedSeverity } from './spliced-severity.js';
import { isfOf, wholeLaw } from './whole-law.js';

/** Fits any model as a whole law. */
export function fitSeverity(request: Request): Severity {
  const { input, model, options, control } = request;
  const data = observationsOf(input);
  if (data) checkSide(data, options.tail);
  if (isAuto(model)) return { ...splicedSeverity(request, checkedTails(request)), model: 'gpd' };
  if (model.takesK) {
    return splicedSeverity(request, [fitEnd(input, options.tail, false, model, options, control)]);
  }
  const center = centerOf(model, options.center);
  const fitting = { model, data: wholeData(model, input, options.tail, center), options, control };
  const fit = fitOf(fitting);
  if ('empirical' in fit) {
    return splicedSeverity(request, [{ tail: input.tailOn(options.tail), k: 0, warnings: [] }]);
  }
  const { law, spread } = uncertainLaw(fit, fitting);
  const offset = offsetOf({ ...options, center });
  const lawOf = (each: QuantileFunction) =>
    moved(completed(beyondFloor(each, floorOf(data) - offset)), offset);
  const source: ErrorSource = (read) => {
    const limits = spread((each) => read(lawOf(each)), read(lawOf(law)));
    return 'code' in limits ? limits : [limits.lower, limits.upper];
  };
  const warnings = ('warnings' in fit ? fit.warnings : undefined) ?? [];
  return { law: lawOf(law), model: model.name, sources: [source], bodyError: () => 0, warnings };
}

function completed(law: QuantileFunction & Partial<Law>): Law {
  if (law.pdf && law.sf && law.cdf && law.isf && law.sample) return law as Law;
  const end = upperEndOf(law);
  const inside = (s: number) => end.isf(Math.min(Math.max(s, 1e-300), 1 - Number.EPSILON));
  return wholeLaw({
    sf: law.sf?.bind(law) ?? end.sf,
    isf: law.isf?.bind(law) ?? inside,
    pdf: law.pdf?.bind(law),
  });
}

function moved(law: Law, offset: number): Law {
  if (offset === 0) return law;
  return wholeLaw({
    sf: (x) => law.sf(x - offset),
    pdf: (x) => law.pdf(x - offset),
    isf: (s) => offset + isfOf(law, s),
  });
}
