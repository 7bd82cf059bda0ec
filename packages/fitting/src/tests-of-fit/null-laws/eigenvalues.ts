/** The eigenvalues of a small symmetric matrix, largest first, by Jacobi's rotations. */
export function eigenvalues(matrix: readonly (readonly number[])[]): number[] {
  const a = matrix.map((row) => Float64Array.from(row));
  for (let hasTurned = true; hasTurned;) {
    hasTurned = false;
    for (let p = 0; p < a.length; p++) {
      for (let q = p + 1; q < a.length; q++) {
        // The matrices here have entries of at most 1.
        if (!(Math.abs(a[p][q]) > 1e-11)) continue;
        rotate(a, p, q);
        hasTurned = true;
      }
    }
  }
  return a.map((row, i) => row[i]).sort((left, right) => right - left);
}

/** Makes the entry (p, q) zero. */
function rotate(a: Float64Array[], p: number, q: number): void {
  const angle = Math.atan((2 * a[p][q]) / (a[q][q] - a[p][p])) / 2;
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  for (const row of a) {
    const held = row[p];
    row[p] = cos * held - sin * row[q];
    row[q] = sin * held + cos * row[q];
  }
  const upper = a[p];
  const lower = a[q];
  for (let k = 0; k < a.length; k++) {
    const held = upper[k];
    upper[k] = cos * held - sin * lower[k];
    lower[k] = sin * held + cos * lower[k];
  }
}
