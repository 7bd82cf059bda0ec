import type { Evidence, Verdict } from '../types.js';
import { judgeMoments } from './moments.js';
import { judgeRisk } from './risk.js';
import { judgeStability } from './stability.js';
import type { RiskTrial } from './support.js';

export function verdictOf(evidence: Evidence, trial: RiskTrial) {
  const stability = judgeStability(evidence);
  const { text: tails, variance, mean } = judgeMoments(evidence, stability);
  const findings = { stable: stability.finding, variance, mean };
  const { supportedModels, text: risk, ...advised } = judgeRisk(evidence, findings, trial);
  const text = { stable: stability.text, tails, risk };
  const verdict: Verdict = { ...findings, supportedModels, text };
  return { verdict, ...advised };
}
