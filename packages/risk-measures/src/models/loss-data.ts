import { createSample, privateView, type Data, type Input } from '@paretian/core';
import type { DefinedLossModel, LossData } from './definition.js';

type Side = LossData['side'];

/** Copies are made only if a model asks for them: the built-in ones hand `data` to an estimator. */
function lazily(
  cut: Pick<LossData, 'k' | 'threshold' | 'n' | 'side'>,
  copyLosses: () => Float64Array,
  data: () => Data,
): LossData {
  let losses: Float64Array | undefined;
  let excesses: Float64Array | undefined;
  let given: Data | undefined;
  return {
    ...cut,
    get losses() {
      return (losses ??= copyLosses());
    },
    get excesses() {
      return (excesses ??= copyLosses().map((loss) => loss - cut.threshold));
    },
    get data() {
      return (given ??= data());
    },
  };
}

const dataFor = ({ readsOnly }: DefinedLossModel, { data }: Input) =>
  readsOnly ? data : privateView(data);

/** The k largest losses on one side. */
export function tailData(model: DefinedLossModel, input: Input, side: Side, k: number): LossData {
  const tail = input.tailOn(side);
  const cut = { k, threshold: tail.threshold(k), n: tail.n, side };
  return lazily(
    cut,
    () => tail.largest(k).toReversed(),
    () => dataFor(model, input),
  );
}

/** All the losses, measured from `center`. */
export function wholeData(
  model: DefinedLossModel,
  input: Input,
  side: Side,
  center: number,
): LossData {
  const { n } = input;
  const losses = () => input.sample.tail({ tail: side, center }).largest(n).toReversed();
  return lazily({ k: 0, threshold: 0, n, side }, losses, () => dataFor(model, input));
}

/** The same cut with other ascending excesses, which for a whole law are the losses. */
export function redrawn(
  { k, threshold, n, side }: LossData,
  center: number,
  excesses: Float64Array,
) {
  const losses = () => excesses.map((excess) => threshold + excess);
  const valueOf = (loss: number) => (side === 'upper' ? center + loss : center - loss);
  function data(): Data {
    if (k === 0) return createSample(losses().map(valueOf));
    const ends = [threshold, ...losses()].reverse().map(valueOf);
    const [largest, smallest] = side === 'upper' ? [ends, []] : [[], ends];
    return { form: 'extremes', n, largest, smallest };
  }
  return lazily({ k, threshold, n, side }, losses, data);
}

/** What a model's losses are measured from. */
export const centerOf = ({ takesK, usesCenter }: DefinedLossModel, center: number) =>
  takesK || usesCenter ? center : 0;
