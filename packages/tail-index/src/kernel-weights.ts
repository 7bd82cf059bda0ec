/** K(u) = height (1 − u²)^degree, which integrates to 1 over (0, 1). */
export const KERNELS = {
  biweight: { degree: 2, height: 15 / 8 },
  triweight: { degree: 3, height: 35 / 16 },
} as const;

/** The shape of a kernel. */
export type Kernel = (typeof KERNELS)[keyof typeof KERNELS];

/** The power of u in the general variant. Normality needs more than 1/2. */
export const POWER = 0.6;
