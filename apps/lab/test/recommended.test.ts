import { expect, test } from 'vitest';
import { ordinaryLaws, trueShortfall, trueValueAtRisk } from '../src/answers/laws.js';
import { byAutoModel, QUESTIONS, tryQuestion } from '../src/answers/recommended.js';

test('the truths are those of a closed form', () => {
  const pareto = ordinaryLaws.find(({ label }) => label === 'Pareto 1.5');
  expect(trueValueAtRisk(pareto, 0.999) / 100).toBeCloseTo(1, 9);
  expect(trueShortfall(pareto, 0.999) / 300).toBeCloseTo(1, 5);
});

// With 220 samples in all, a share has a standard error of about 0.02.
test.each(QUESTIONS.slice(1))('the $measure at $probability holds at n = $n', (question) => {
  const laws = ordinaryLaws.filter(({ alpha }) => question.measure === 'valueAtRisk' || alpha > 2);
  const found = laws.map((law) => tryQuestion(law, question, 20, byAutoModel));
  const mean = (key) => found.reduce((sum, each) => sum + each[key], 0) / found.length;
  expect(mean('coverage')).toBeGreaterThan(question.leastCoverage - 0.02);
  expect(mean('error')).toBeLessThan(question.mostError ?? 1.5);
});
