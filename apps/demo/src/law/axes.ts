import { formatPowerOfTen } from 'paretian';

/** An axis of the charts that are redrawn too often, or are too plain, to go through Plot. */
export interface AxisScale {
  /** Where a value lies, from 0 at the start of the axis to 1 at its end. */
  place: (value: number) => number;
  /** At most about `count` round values on the axis. */
  ticks: (count: number) => { value: number; label: string }[];
}

/** The least of 1, 2, 5, 10, 20… (or 0.5, 0.2…) that is not below a positive `value`. */
export function roundUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([1, 2, 5].find((digit) => digit * power >= value) ?? 10);
}

export function linearAxis(from: number, to: number): AxisScale {
  return {
    place: (value) => (value - from) / (to - from),
    ticks(count) {
      const step = roundUp((to - from) / count);
      return multiples(from, to, step).map((value) => ({ value, label: plainLabel(value) }));
    },
  };
}

/** For a range of at least one power of ten. */
export function logAxis(from: number, to: number): AxisScale {
  const [low, high] = [Math.log10(from), Math.log10(to)];
  return {
    place: (value) => (Math.log10(value) - low) / (high - low),
    ticks(count) {
      const digits = 3 * (high - low) <= count ? [1, 2, 5] : [1];
      const step = Math.ceil((high - low) / count);
      const isPlain = low >= -3 && high <= 5;
      return multiples(Math.floor(low), high, step)
        .flatMap((power) =>
          digits.map((digit) => {
            const value = Number(`${digit}e${power}`);
            return {
              value,
              label:
                isPlain || digit > 1 || power === 0 ? plainLabel(value) : formatPowerOfTen(value),
            };
          }),
        )
        .filter(({ value }) => value >= from && value <= to);
    },
  };
}

const CHARACTER_WIDTH = 7;
const LEAST_TICK_DISTANCE = 60;
/** How far a label may stand out past an end of the axis. */
const OVERHANG = 16;

/** As many ticks as have room for their labels, side by side in `width` pixels. */
export function ticksAcross({ ticks, place }: AxisScale, width: number) {
  let taken = -OVERHANG;
  return ticks(width / LEAST_TICK_DISTANCE).filter(({ value, label }) => {
    const [at, half] = [width * place(value), (CHARACTER_WIDTH * label.length) / 2];
    const fits = at - half >= taken && at + half <= width + OVERHANG;
    if (fits) taken = at + half + CHARACTER_WIDTH;
    return fits;
  });
}

function multiples(from: number, to: number, step: number): number[] {
  const first = Math.ceil(from / step - 1e-9);
  const length = Math.floor(to / step + 1e-9) - first + 1;
  return Array.from({ length }, (_, i) => Number(((first + i) * step).toPrecision(14)));
}

function plainLabel(value: number): string {
  const [plain, scientific] = [String(value), value.toExponential().replace('+', '')];
  const isPlain = String(Math.abs(value)).length <= 6 || plain.length <= scientific.length;
  return (isPlain ? plain : scientific).replaceAll('-', '−');
}
