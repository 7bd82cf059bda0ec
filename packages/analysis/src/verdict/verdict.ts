import type { Evidence, Verdict } from '../types.js';
import { judgeMoments } from './moments.js';
import { judgeRisk } from './risk.js';
import { judgeStability } from './stability.js';

export function verdictOf(evidence: Evidence): Verdict {
  const stability = judgeStability(evidence);
  const { text: tails, tailsReadLight, ...moments } = judgeMoments(evidence, stability);
  const findings = { stable: stability.finding, ...moments };
  const { supportedModels, text: risk } = judgeRisk(evidence, findings, tailsReadLight);
  return { ...findings, supportedModels, text: { stable: stability.text, tails, risk } };
}
