import {
  createSample,
  privateView,
  type AnyData,
  type Input,
  type Observations,
} from '@paretian/core';
import type { DefinedLossModel, LossData } from './definition.js';
import { asLosses, observationsOf } from './observed/losses.js';

type Side = LossData['side'];

/** Copies are made only if a model asks for them: the built-in ones hand `data` to an estimator. */
class LazyLossData implements LossData {
  readonly k: number;
  readonly threshold: number;
  readonly n: number;
  readonly side: Side;
  readonly #copyLosses: () => Float64Array;
  readonly #giveData: () => AnyData;
  readonly #giveObservations?: () => Observations | undefined;
  #losses?: Float64Array;
  #excesses?: Float64Array;
  #data?: AnyData;

  constructor(
    cut: Pick<LossData, 'k' | 'threshold' | 'n' | 'side'>,
    copyLosses: () => Float64Array,
    giveData: () => AnyData,
    giveObservations?: () => Observations | undefined,
  ) {
    ({ k: this.k, threshold: this.threshold, n: this.n, side: this.side } = cut);
    this.#copyLosses = copyLosses;
    this.#giveData = giveData;
    this.#giveObservations = giveObservations;
  }

  get observations() {
    return this.#giveObservations?.();
  }

  get losses() {
    return (this.#losses ??= this.#copyLosses());
  }

  get excesses() {
    return (this.#excesses ??= this.#copyLosses().map((loss) => loss - this.threshold));
  }

  get data() {
    return (this.#data ??= this.#giveData());
  }
}

const dataFor = ({ readsOnly }: DefinedLossModel, input: Input) => {
  const data = observationsOf(input) ?? input.data;
  return readsOnly ? data : privateView(data);
};

function observedLosses(model: DefinedLossModel, input: Input, side: Side, center: number) {
  const data = observationsOf(input);
  return data && asLosses(model.readsOnly ? data : privateView(data), side, center);
}

/** The k largest losses on one side. */
export function tailData(model: DefinedLossModel, input: Input, side: Side, k: number): LossData {
  const tail = input.tailOn(side);
  const cut = { k, threshold: tail.threshold(k), n: tail.n, side };
  return new LazyLossData(
    cut,
    () => tail.largest(k).toReversed(),
    () => dataFor(model, input),
    () => observedLosses(model, input, side, tail.center),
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
  const losses = () =>
    (observationsOf(input) ?? input.sample).tail({ tail: side, center }).largest(n).toReversed();
  return new LazyLossData(
    { k: 0, threshold: 0, n, side },
    losses,
    () => dataFor(model, input),
    () => observedLosses(model, input, side, center),
  );
}

/** The same cut with other ascending excesses, which for a whole law are the losses. */
export function redrawn(
  { k, threshold, n, side }: LossData,
  center: number,
  excesses: Float64Array,
): LossData {
  const losses = () => excesses.map((excess) => threshold + excess);
  const valueOf = (loss: number) => (side === 'upper' ? center + loss : center - loss);
  function data(): AnyData {
    if (k === 0) return createSample(losses().map(valueOf));
    const ends = [threshold, ...losses()].reverse().map(valueOf);
    const [largest, smallest] = side === 'upper' ? [ends, []] : [[], ends];
    return { form: 'extremes', n, largest, smallest };
  }
  return new LazyLossData({ k, threshold, n, side }, losses, data);
}

/** What a model's losses are measured from. */
export const centerOf = ({ takesK, usesCenter }: DefinedLossModel, center: number) =>
  takesK || usesCenter ? center : 0;
