import { meanOf, sumOf, type Losses } from './losses.js';

/** The weight of yesterday's variance in today's, as RiskMetrics has it for daily returns. */
export const DECAY = 0.94;
/** The first variance is the mean square of this many moves. */
const FIRST_MOVES = 30;
/** No volatility is below this share of the mean move, or the move that ends a lull would be the whole tail. */
const FLOOR = 0.1;

/**
 * Scales each holding's losses from its volatility at the time to that of the next step, in place
 * (Hull and White, 1998). The mean of each holding stays.
 */
export function atCurrentVolatility({ parts }: Losses): Losses {
  for (const part of parts) rescale(part);
  return { parts, whole: sumOf(parts) };
}

function rescale(losses: Float64Array): void {
  const mean = meanOf(losses);
  // A price that stands still is stale more often than calm, so it leaves the volatility as it is.
  const moves = losses.filter((loss) => loss !== 0).map((loss) => Math.abs(loss - mean));
  const unit = meanOf(moves);
  if (!(unit > 0)) return;

  let variance = meanOf(moves.subarray(0, FIRST_MOVES).map((move) => (move / unit) ** 2));
  const volatility = () => Math.max(Math.sqrt(variance), FLOOR);
  const residuals = losses.map((loss) => {
    const residual = (loss - mean) / volatility();
    if (loss !== 0) variance = DECAY * variance + (1 - DECAY) * ((loss - mean) / unit) ** 2;
    return residual;
  });
  const [centre, next] = [meanOf(residuals), volatility()];
  for (let t = 0; t < losses.length; t++) losses[t] = mean + next * (residuals[t] - centre);
}
