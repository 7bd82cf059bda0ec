import { chebyshevCoefficients, chebyshevNodes, evaluateChebyshev } from '@paretian/numerics';

/**
 * F(y) = log(w eʷ K₁(w)) at w = eʸ, which is smooth, and goes from 0 for small w to log √(πw/2).
 * It is interpolated on short pieces, each made when it is first needed.
 */
interface Piece {
  readonly value: Float64Array;
  readonly slope: Float64Array;
}

/** Beyond this |y|, F is its limit to full precision. */
const REACH = 40;
const PIECES_PER_UNIT = 4;
const TERMS = 11;
const pieces: (Piece | undefined)[] = [];

/** F and F′ from eʷ K₁(w) = ∫ exp(−w (cosh t − 1)) cosh t dt, where the trapezoid rule is exact. */
function byIntegral(w: number): { value: number; slope: number } {
  const step = Math.min(0.2, 0.5 / Math.sqrt(w));
  let [sum, excess] = [0.5, 0];
  for (let k = 1, decay = 1; decay > 1e-22; k++) {
    const rise = 2 * Math.sinh((k * step) / 2) ** 2;
    decay = Math.exp(-w * rise);
    sum += decay * (1 + rise);
    excess += decay * rise;
  }
  return { value: Math.log(w * step * sum), slope: (w * excess) / sum };
}

function makePiece(index: number): Piece {
  const exact = Array.from(chebyshevNodes(TERMS), (node) =>
    byIntegral(Math.exp((index + (1 + node) / 2) / PIECES_PER_UNIT - REACH)),
  );
  if (pieces.length === 0) pieces.push(...new Array<undefined>(2 * REACH * PIECES_PER_UNIT + 1));
  return (pieces[index] = {
    value: chebyshevCoefficients(exact.map(({ value }) => value)),
    slope: chebyshevCoefficients(exact.map(({ slope }) => slope)),
  });
}

/** log(w eʷ K₁(w)) from y = log w. */
export function logScaledBessel(y: number): number {
  if (!(Math.abs(y) < REACH)) return y < 0 ? 0 : (y + Math.log(Math.PI / 2)) / 2;
  const index = Math.floor((y + REACH) * PIECES_PER_UNIT);
  return evaluateChebyshev((pieces[index] ?? makePiece(index)).value, within(index, y));
}

/** The derivative of {@link logScaledBessel}, which is w (1 − K₀(w) / K₁(w)). */
export function logScaledBesselSlope(y: number): number {
  if (!(Math.abs(y) < REACH)) return y < 0 ? 0 : 0.5;
  const index = Math.floor((y + REACH) * PIECES_PER_UNIT);
  return evaluateChebyshev((pieces[index] ?? makePiece(index)).slope, within(index, y));
}

const within = (index: number, y: number) =>
  2 * (y * PIECES_PER_UNIT - (index - REACH * PIECES_PER_UNIT)) - 1;
