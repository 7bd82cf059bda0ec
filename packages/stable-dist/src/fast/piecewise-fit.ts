import { exponentOf, powerOfTwo } from './bits.js';
import { fitSeries, NODE_COUNT, type Series, type Span } from './series.js';

/** The exact evaluations that one attempt at a fit takes. */
export const CALLS_PER_FIT = NODE_COUNT + 2;
/** After this many halvings a piece is as narrow as a panel, and is left to the exact route. */
const MAX_DEPTH = 6;

/** An interval of w. Its ends never depend on the points that were asked for. */
export interface Piece {
  readonly lower: number;
  readonly upper: number;
  readonly depth: number;
  tried: boolean;
  series: Series | undefined;
  halves: [Piece, Piece] | undefined;
}

function createPiece(lower: number, upper: number, depth: number): Piece {
  return { lower, upper, depth, tried: false, series: undefined, halves: undefined };
}

/**
 * Chebyshev fits of one function of w, made on request. The cells are the octaves of |w| + unit,
 * numbered from 0 upwards for w ≥ 0 and from −1 downwards for w < 0. A cell is halved where its
 * fit fails.
 */
export class PiecewiseFit {
  private readonly cells = new Map<number, Piece>();
  private readonly knots = new Map<number, number>();
  private readonly unitExponent: number;
  /** The cells on one side, which end where |w| + unit is 2¹⁰²³. */
  private readonly cellCount: number;
  /** The piece last used: the nodes of a panel ask for the same one many times over. */
  private recent: { readonly span: Span; readonly series: Series | undefined } | undefined;

  constructor(
    private readonly f: (w: number) => number,
    private readonly unit: number,
  ) {
    this.unitExponent = exponentOf(unit);
    this.cellCount = 1023 - this.unitExponent;
  }

  /** The smallest piece so far that holds `w`; `undefined` beyond the last cell. */
  pieceAt(w: number): Piece | undefined {
    let piece = this.cell(this.cellIndex(w));
    while (piece?.halves) piece = piece.halves[w < piece.halves[1].lower ? 0 : 1];
    return piece;
  }

  /** Likewise the piece on which an increasing f reaches `target`, sought outwards from `guess`. */
  pieceReaching(target: number, guess: number): Piece | undefined {
    const { cellCount } = this;
    const isBelow = (index: number) => this.knot(this.boundary(index)) <= target;
    let below = Math.max(-cellCount, Math.min(this.cellIndex(guess), cellCount - 1));
    let above = below + 1;
    for (let stride = 1; !isBelow(below); stride *= 2) {
      if (below === -cellCount) return undefined;
      above = below;
      below = Math.max(below - stride, -cellCount);
    }
    for (let stride = 1; isBelow(above); stride *= 2) {
      if (above === cellCount) return undefined;
      below = above;
      above = Math.min(above + stride, cellCount);
    }
    while (above - below > 1) {
      const middle = (below + above) >> 1;
      if (isBelow(middle)) below = middle;
      else above = middle;
    }
    let piece = this.cell(below);
    while (piece?.halves) piece = piece.halves[target < this.knot(piece.halves[1].lower) ? 0 : 1];
    return piece;
  }

  /** The series at `w`, fitted now if need be; `undefined` where no fit converges. */
  seriesAt(w: number): Series | undefined {
    const { recent } = this;
    if (recent && w >= recent.span.lower && w < recent.span.upper) return recent.series;
    return this.settle(() => this.pieceAt(w));
  }

  /** Likewise the series that reaches `target`. */
  seriesReaching(target: number, guess: (target: number) => number): Series | undefined {
    const { recent } = this;
    if (recent && target >= recent.span.atLower && target < recent.span.atUpper)
      return recent.series;
    return this.settle(() => this.pieceReaching(target, guess(target)));
  }

  /** Fits an untried piece, or else halves it. */
  attempt(piece: Piece): void {
    const { lower, upper, depth } = piece;
    piece.series = fitSeries(this.f, this.span(piece));
    piece.tried = true;
    if (piece.series || depth === MAX_DEPTH) return;
    const middle = lower + (upper - lower) / 2;
    piece.halves = [createPiece(lower, middle, depth + 1), createPiece(middle, upper, depth + 1)];
  }

  private settle(find: () => Piece | undefined): Series | undefined {
    let piece = find();
    for (; piece && !piece.tried; piece = find()) this.attempt(piece);
    if (piece) this.recent = { span: this.span(piece), series: piece.series };
    return piece?.series;
  }

  private span({ lower, upper }: Piece): Span {
    return { lower, upper, atLower: this.knot(lower), atUpper: this.knot(upper) };
  }

  /** The exact value at the end of a piece, which its neighbours share. */
  private knot(w: number): number {
    let value = this.knots.get(w);
    if (value === undefined) {
      value = this.f(w);
      this.knots.set(w, value);
    }
    return value;
  }

  /** The w at which a cell starts. */
  private boundary(index: number): number {
    const outer = powerOfTwo(this.unitExponent + Math.abs(index));
    return Math.sign(index) * (outer - this.unit);
  }

  private cellIndex(w: number): number {
    const octave = exponentOf(Math.abs(w) + this.unit) - this.unitExponent;
    return w < 0 ? -1 - octave : octave;
  }

  private cell(index: number): Piece | undefined {
    if (index < -this.cellCount || index >= this.cellCount) return undefined;
    let cell = this.cells.get(index);
    if (cell === undefined) {
      cell = createPiece(this.boundary(index), this.boundary(index + 1), 0);
      this.cells.set(index, cell);
    }
    return cell;
  }
}
