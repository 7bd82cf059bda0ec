/** What the tails say of a moment. A sample can point one way, and never proves it. */
export type MomentFinding = 'finite' | 'infinite' | 'inconclusive';

/**
 * How heavy a tail is: `heavy` if it falls more slowly than an exponential one, `light` if it does
 * not, `cut-off` if it is capped or is a power law that ends, and otherwise `unclear`.
 */
export type TailKind = 'heavy' | 'light' | 'cut-off' | 'unclear';
