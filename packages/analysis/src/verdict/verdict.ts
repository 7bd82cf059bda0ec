import type { TailReading } from '../tail-reading/read-tail.js';
import type { AnyModelName, Evidence, Verdict } from '../types.js';
import { judgeMoments } from './moments.js';
import { judgeRisk } from './risk.js';
import { judgeStability } from './stability.js';
import type { RiskTrial } from './support.js';

export function verdictOf(evidence: Evidence, readings: readonly TailReading[], trial: RiskTrial) {
  const stability = judgeStability(evidence);
  const { text: tails, tail, variance, mean } = judgeMoments(evidence, readings, stability);
  const findings = { stable: stability.finding, tail, variance, mean };
  const { supportedModels, text: risk, ...advised } = judgeRisk(evidence, findings, trial);
  const text = { stable: stability.text, tails, risk };
  const verdict: Verdict<AnyModelName> = { ...findings, supportedModels, text };
  return { verdict, ...advised };
}
