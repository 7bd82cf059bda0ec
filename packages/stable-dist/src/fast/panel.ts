import { chebyshevNodes } from '@paretian/numerics';

const TERMS = 8;
/** A panel's numbers: the coefficients of t⁰ to t⁷, then the base that is added to their sum. */
export const PANEL_SIZE = TERMS + 1;
/** The outermost inner extrema of T₈, where the error of interpolation at its zeros peaks. */
const CHECK_POINT = 0.9238795325112867;
const TOLERANCE = 2e-14;

/** The polynomial at t, by Estrin's scheme, whose products do not wait on each other. */
function polynomial(c: Float64Array, at: number, t: number): number {
  const t2 = t * t;
  const low = c[at + 1] + t * c[at + 2] + t2 * (c[at + 3] + t * c[at + 4]);
  const high = c[at + 5] + t * c[at + 6] + t2 * c[at + 7];
  return c[at] + t * (low + t2 * t2 * high);
}

export function evaluatePanel(panels: Float64Array, at: number, t: number): number {
  return panels[at + TERMS] + polynomial(panels, at, t);
}

/** For a panel whose last number is not a base but the point about which its powers are taken. */
export function evaluateAboutMiddle(panels: Float64Array, at: number, x: number): number {
  return polynomial(panels, at, x - panels[at + TERMS]);
}

/** Turns values at the nodes into coefficients of powers, in place (Björck and Pereyra 1970). */
export function interpolate(c: Float64Array, at: number, nodes: Float64Array): void {
  for (let k = 1; k < TERMS; k++) {
    for (let i = TERMS - 1; i >= k; i--) {
      c[at + i] = (c[at + i] - c[at + i - 1]) / (nodes[i] - nodes[i - k]);
    }
  }
  for (let k = TERMS - 2; k >= 0; k--) {
    for (let i = k; i < TERMS - 1; i++) c[at + i] -= nodes[k] * c[at + i + 1];
  }
}

/** What a panel is to hold: base + rest(t) on [−1, 1]. */
export interface PanelTask {
  readonly base: number;
  readonly rest: (t: number) => number;
  /** Errors are relative to the rest, or to this if it is larger. */
  readonly floor: number;
  /** The argument over the panel's half-width, which turns a slope into a condition number. */
  readonly leverage: number;
}

/** Writes the panel at `at`. It is left as NaN if it does not match the function between nodes. */
export function fitPanel(panels: Float64Array, at: number, task: PanelTask): void {
  const { base, rest, floor, leverage } = task;
  const left = rest(-CHECK_POINT);
  const right = rest(CHECK_POINT);
  panels[at + TERMS] = base;
  if (left === right && !Number.isFinite(left)) {
    panels.fill(0, at, at + TERMS)[at] = left;
    return;
  }

  const nodes = chebyshevNodes(TERMS);
  for (let i = 0; i < TERMS; i++) panels[at + i] = rest(nodes[i]);
  interpolate(panels, at, nodes);
  const size = Math.min(Math.abs(left), Math.abs(right));
  // An error far below the last place of the base cannot show.
  const allowed =
    TOLERANCE * Math.max(floor, size, leverage * Math.abs(panels[at + 1])) +
    (Number.EPSILON / 16) * Math.abs(base);
  const error = Math.max(
    Math.abs(polynomial(panels, at, -CHECK_POINT) - left),
    Math.abs(polynomial(panels, at, CHECK_POINT) - right),
  );
  if (!(error <= allowed && allowed < Infinity)) panels[at] = NaN;
}
