import { isMissing, parseNumber } from './number.js';
import { parseQuantity } from './quantity.js';

/** Units that convert into each other, with their sizes. */
export type Scale = ReadonlyMap<string, number>;

function scale(sizes: Record<string, number>): Scale {
  return new Map(
    Object.entries(sizes).flatMap(([names, size]) =>
      names.split(' ').map((name): [string, number] => [name, size]),
    ),
  );
}

export const MULTIPLIERS = /* @__PURE__ */ scale({
  'k K thousand Tsd': 1e3,
  'M m MM mn Mn mln million Mio': 1e6,
  'B b bn Bn bln billion Mrd': 1e9,
  'T tn trillion': 1e12,
});

/** "m" and "B" are in several, so the other cells of a column decide. */
export const SCALES: readonly Scale[] = [
  /* @__PURE__ */ scale({
    'ns nsec': 1,
    'µs us usec': 1e3,
    'ms msec': 1e6,
    's sec secs second seconds': 1e9,
    'm min mins minute minutes': 6e10,
    'h hr hrs hour hours': 3.6e12,
    'd day days': 8.64e13,
  }),
  /* @__PURE__ */ scale({
    'B byte bytes': 1,
    'kB KB': 1e3,
    MB: 1e6,
    GB: 1e9,
    TB: 1e12,
    'KiB kiB Ki': 1024,
    'MiB Mi': 1_048_576,
    'GiB Gi': 1_073_741_824,
    'TiB Ti': 1_099_511_627_776,
  }),
  /* @__PURE__ */ scale({ mm: 1, cm: 10, m: 1e3, km: 1e6 }),
  /* @__PURE__ */ scale({ mg: 1, g: 1e3, kg: 1e6, t: 1e9 }),
  MULTIPLIERS,
];

/** The unit in which a column is read. */
export interface ColumnUnit {
  /** Empty where multipliers are multiplied out. */
  target: string;
  /** The suffixes of the first cells. */
  suffixes: string[];
  /** Whether they are all the same, or convert into each other. */
  isConvertible: boolean;
}

/** Nothing for a column of plain numbers or of text, where a stray "5 kg" is a bad value. */
export function unitOf(cells: readonly string[]): ColumnUnit | undefined {
  const counts = new Map<string, number>();
  let [quantities, numbers, others] = [0, 0, 0];
  for (const cell of cells) {
    if (isMissing(cell)) continue;
    const number = parseNumber(cell);
    const suffix = number ? undefined : parseQuantity(cell)?.suffix;
    if (suffix !== undefined) {
      counts.set(suffix, (counts.get(suffix) ?? 0) + 1);
      quantities++;
    } else if (!number) others++;
    else if (number.point !== 0) numbers++;
  }
  if (quantities === 0 || others > quantities + numbers) return undefined;
  const suffixes = [...counts].sort((a, b) => b[1] - a[1]).map(([suffix]) => suffix);
  const isOn = (units: Scale) => suffixes.every((suffix) => units.has(suffix));
  // Alone, "5m" beside "20" need not be millions.
  const isAbbreviated = suffixes.length > 1 || (numbers > 0 && /^k$/i.test(suffixes[0]));
  if (isAbbreviated && quantities > 1 && isOn(MULTIPLIERS)) {
    return { target: '', suffixes, isConvertible: true };
  }
  if (quantities <= numbers) return undefined;
  const isConvertible = suffixes.length === 1 || SCALES.some(isOn);
  return { target: suffixes[0], suffixes, isConvertible };
}
