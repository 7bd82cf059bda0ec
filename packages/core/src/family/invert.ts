/**
 * The least double at which `hasReached` holds, given that it holds from there on. Bisection needs
 * no density, and lands exactly on the steps of a discrete law.
 */
export function leastWhere(hasReached: (x: number) => boolean): number {
  let [below, above] = [-1, 1];
  while (!hasReached(above)) {
    if (above === Number.MAX_VALUE) return Infinity;
    [below, above] = [above, further(above)];
  }
  while (hasReached(below)) {
    if (below === -Number.MAX_VALUE) return -Infinity;
    [below, above] = [-further(-below), below];
  }
  for (;;) {
    const middle = below / 2 + above / 2;
    if (middle <= below || middle >= above) return above + 0;
    if (hasReached(middle)) above = middle;
    else below = middle;
  }
}

const further = (size: number) => Math.min(4 * size, Number.MAX_VALUE);
