import { createSample, messageOf, ParetianError, type Control, type Sample } from '@paretian/core';
import { createRandom } from '@paretian/numerics';
import type { StudyChunk, StudyChunkResult } from '../executor.js';
import type { CheckedStudy } from '../plan/check-study.js';
import type { StudyDraw } from '../study.js';
import { attempt, CHANGED_SAMPLE, watch } from './attempt.js';
import { Recorder } from './recorder.js';

export function checkChunk(study: CheckedStudy, { law, size, from, to }: StudyChunk): void {
  const isRange = [from, to].every(Number.isInteger) && from >= 0 && from < to;
  if (law in study.laws && study.sizes.includes(size) && isRange && to <= study.replications)
    return;
  const chunk = JSON.stringify({ law, size, from, to });
  throw new ParetianError('invalid-option', `The chunk ${chunk} is no part of this study.`);
}

export function runChunk(
  study: CheckedStudy,
  chunk: StudyChunk,
  signal: Control['signal'],
): StudyChunkResult {
  checkChunk(study, chunk);
  const { law, size, from, to } = chunk;
  const control = { signal };
  const entries = study.estimators.map(({ estimator, quantities }) => ({
    estimator,
    recorders: quantities.map((quantity) => new Recorder(quantity, from, to)),
  }));
  for (let replication = from; replication < to; replication++) {
    signal?.throwIfAborted();
    let sample = drawSample(study, chunk, replication);
    const isIntact = watch(sample);
    for (const { estimator, recorders } of entries) {
      let outcome = attempt(estimator, sample, control);
      if (!isIntact(sample)) {
        outcome = CHANGED_SAMPLE;
        sample = drawSample(study, chunk, replication);
      }
      for (const recorder of recorders) {
        if ('result' in outcome) recorder.read(replication, outcome.result);
        else recorder.fail(replication, outcome.code, outcome.message);
      }
    }
  }
  const columns = entries.flatMap(({ recorders }) => recorders.map((one) => one.column()));
  return { law, size, from, to, columns };
}

function drawOf(studySeed: number, replication: number): StudyDraw {
  const seed = createRandom(studySeed, replication).uniform() * 2 ** 53;
  return Object.defineProperty({ seed }, 'replication', { value: replication }) as StudyDraw;
}

/** A law that fails is no fault of the estimators, so it ends the study. */
function drawSample(study: CheckedStudy, { law, size }: StudyChunk, replication: number): Sample {
  try {
    const draw = drawOf(study.seed, replication);
    const sample = createSample(study.laws[law].sampler.sample(size, draw));
    if (sample.n !== size) throw new Error(`It gave ${sample.n} values.`);
    return sample;
  } catch (cause) {
    throw new ParetianError(
      'invalid-data',
      `In the study, laws[${law}]: it gave no sample of ${size} finite numbers in replication ` +
        `${replication}. ${messageOf(cause)}`,
      { cause },
    );
  }
}
