import type { PreparedData } from './prepare.js';
import { behindView } from './private-view.js';
import { tailOver } from './tail.js';
import type { AnyData, Records, Tail, TailSelection } from './types.js';

type Values = Exclude<PreparedData, Records>;

const cutData = /* @__PURE__ */ new WeakSet<AnyData>();

/** Whether a host has settled the threshold already, so that a nested estimator must keep it. */
export const isCut = (data: AnyData) => cutData.has(behindView(data));

/** The same data, whose `tail` has this threshold at k in place of the (k+1)-th largest value. */
export function cutAt(
  given: AnyData,
  { side, center }: Tail,
  k: number,
  threshold: number,
): AnyData {
  const data = behindView(given) as Values;
  const moved = tailOver(data.tail({ tail: side, center }), k, threshold);
  function tail(selection?: TailSelection): Tail {
    const whole = data.tail(selection);
    return whole.side === side && whole.center === center ? moved : whole;
  }
  const cut: AnyData =
    data.form === 'sample'
      ? {
          form: data.form,
          n: data.n,
          get values() {
            return data.values;
          },
          sorted: () => data.sorted(),
          tail,
        }
      : Object.assign(Object.create(Object.getPrototypeOf(data) as object) as typeof data, data, {
          tail,
        });
  cutData.add(cut);
  return cut;
}
