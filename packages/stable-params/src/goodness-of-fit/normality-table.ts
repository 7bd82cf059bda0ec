// Printed by `npm run -s lab -- normality-table`.

export const NULL_STATISTICS = [0, 0.1, 0.4, 1, 2, 3.5, 5.5];

/** The share of normal samples of size n whose likelihood ratio exceeds each of those values. */
export const NULL_ROWS = [
  { n: 10, shares: [0.131, 0.121, 0.101, 0.0695, 0.0433, 0.0197, 0.00983] }, // 6000 samples
  { n: 20, shares: [0.127, 0.114, 0.088, 0.0568, 0.032, 0.0141, 0.0045] }, // 10000 samples
  { n: 50, shares: [0.133, 0.108, 0.0812, 0.0508, 0.0275, 0.0118, 0.0033] }, // 10000 samples
  { n: 200, shares: [0.163, 0.118, 0.0829, 0.0495, 0.0254, 0.0107, 0.00293] }, // 15000 samples
  { n: 1000, shares: [0.159, 0.112, 0.0749, 0.0441, 0.0223, 0.00867, 0.00273] }, // 15000 samples
  { n: 10000, shares: [0.134, 0.0947, 0.0604, 0.034, 0.0166, 0.0067, 0.0018] }, // 10000 samples
  { n: 100000, shares: [0.0938, 0.0663, 0.0442, 0.0235, 0.0125, 0.005, 0.0015] }, // 4000 samples
];
