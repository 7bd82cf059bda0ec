import {
  createObservations,
  ParetianError,
  type Input,
  type Observations,
  type Warning,
} from '@paretian/core';

/** The data, if they hold more than plain values. */
export const observationsOf = ({ given }: Input) =>
  given.form === 'observations' ? given : undefined;

/** The least or the greatest entry among the rows that count. */
function extremeOf({ counts }: Observations, column: Float64Array, pick: typeof Math.min): number {
  const start = pick();
  return column.reduce((best, x, row) => (counts?.[row] === 0 ? best : pick(best, x)), start);
}

/** The least truncation point. Every figure is that of a loss which passes it. */
export function floorOf(data: Observations | undefined): number {
  return data?.truncatedAt ? extremeOf(data, data.truncatedAt, Math.min) : -Infinity;
}

/** Whether the recorded values, with their counts, are no fair sample of the losses. */
export function isIncomplete(data: Observations | undefined): data is Observations {
  if (data?.censored ?? data?.upper) return true;
  if (!data?.truncatedAt) return false;
  return extremeOf(data, data.truncatedAt, Math.max) > extremeOf(data, data.values, Math.min);
}

/** Negated, a lower bound would be an upper one, for which observations have no field. */
export function checkSide(data: Observations, side: 'upper' | 'lower'): void {
  const isOneWay = data.censored ?? data.truncatedAt ?? data.upper?.includes(Infinity);
  if (side === 'upper' || !isOneWay) return;
  throw new ParetianError(
    'invalid-data',
    'Censored or truncated values must be losses, with the large ones in the upper tail.',
    { advice: [{ option: 'tail', value: 'upper', text: "Use tail 'upper'." }] },
  );
}

/** The observations less `center`, and negated if they are returns. */
export function asLosses(data: Observations, side: 'upper' | 'lower', center: number) {
  if (side === 'upper' && center === 0) return data;
  checkSide(data, side);
  const { values, counts, censored, upper, truncatedAt } = data;
  const moved = (column?: Float64Array) =>
    column?.map((x) => (side === 'upper' ? x - center : center - x));
  const [from, to] = side === 'lower' && upper ? [upper, values] : [values, upper];
  return createObservations({
    values: moved(from) ?? [],
    counts,
    censored,
    upper: moved(to),
    truncatedAt: moved(truncatedAt),
  });
}

/** Says what a figure of truncated data is a figure of. */
export function truncationWarnings(floor: number): Warning[] {
  if (floor === -Infinity) return [];
  const message = `Losses below ${floor} were not recorded, so the figures are those of a loss that reaches ${floor}.`;
  return [{ code: 'truncated', message }];
}
