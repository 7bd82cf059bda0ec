import { checkCount } from './arguments.js';
import { cosPi, sinPi } from './special/trigonometric.js';

let nodeSets: Map<number, Float64Array> | undefined;
let cosineTables: Map<number, Float64Array> | undefined;

/**
 * The `count` Chebyshev nodes of the first kind, ascending in (−1, 1).
 *
 * ```math
 * t_i = -\cos\frac{\pi (i + 1/2)}{\text{count}}, \qquad i = 0, \dots, \text{count} - 1
 * ```
 *
 * @example
 * ```ts
 * import { chebyshevNodes } from '@paretian/numerics';
 *
 * chebyshevNodes(3); // Float64Array [-0.8660…, 0, 0.8660…]
 * ```
 */
export function chebyshevNodes(count: number): Float64Array {
  nodeSets ??= new Map();
  let nodes = nodeSets.get(count);
  if (nodes === undefined) {
    checkCount('count', count);
    // As a sine, the nodes are exactly symmetric and keep their digits near 0.
    nodes = new Float64Array(count).map((_, i) => sinPi((2 * i + 1 - count) / (2 * count)));
    nodeSets.set(count, nodes);
  }
  return nodes.slice();
}

/** cos(π m / (2 · count)) over one period: every value that a Tⱼ takes at a node. */
function cosineTable(count: number): Float64Array {
  cosineTables ??= new Map();
  let table = cosineTables.get(count);
  if (table === undefined) {
    checkCount('the number of values', count);
    table = new Float64Array(4 * count).map((_, m) => cosPi(m / (2 * count)));
    cosineTables.set(count, table);
  }
  return table;
}

/**
 * The coefficients of the Chebyshev series through $n$ values $f_i$ taken at the
 * {@link chebyshevNodes} $t_i$. The first, $c_0$, is already halved.
 *
 * ```math
 * c_j = \frac{2}{n} \sum_{i=0}^{n-1} f_i \, T_j(t_i)
 * ```
 *
 * @example
 * ```ts
 * import { chebyshevCoefficients, chebyshevNodes, evaluateChebyshev } from '@paretian/numerics';
 *
 * const coefficients = chebyshevCoefficients(chebyshevNodes(16).map(Math.exp));
 * evaluateChebyshev(coefficients, 0.5); // 1.6487…
 * ```
 */
export function chebyshevCoefficients(valuesAtNodes: ArrayLike<number>): Float64Array {
  const count = valuesAtNodes.length;
  const cosines = cosineTable(count);
  const period = cosines.length;
  const half = count >> 1;
  const coefficients = new Float64Array(count);
  for (let j = 0; j < count; j++) {
    // Tⱼ is even or odd, so mirrored nodes share one cosine.
    const parity = j & 1 ? -1 : 1;
    let sum = 0;
    let m = j;
    for (let i = 0; i < half; i++) {
      sum += cosines[m] * (valuesAtNodes[count - 1 - i] + parity * valuesAtNodes[i]);
      m += 2 * j;
      if (m >= period) m -= period;
    }
    if (count & 1) sum += cosines[m] * valuesAtNodes[half];
    coefficients[j] = (2 * sum) / count;
  }
  coefficients[0] /= 2;
  return coefficients;
}

/**
 * The Chebyshev series $\sum_j c_j T_j(t)$, by Clenshaw's recurrence.
 *
 * @example
 * ```ts
 * import { evaluateChebyshev } from '@paretian/numerics';
 *
 * evaluateChebyshev([0, 0, 1], 0.5); // -0.5, which is 2t² − 1
 * ```
 */
export function evaluateChebyshev(coefficients: ArrayLike<number>, t: number): number {
  const twice = 2 * t;
  let current = 0;
  let previous = 0;
  for (let j = coefficients.length - 1; j >= 0; j--) {
    const next = twice * current + (coefficients[j] - previous);
    previous = current;
    current = next;
  }
  return current - t * previous;
}
