// Symmetric band matrices. Entry (i, j), for j ≥ i, is at [i * width + j - i]; row i ends at column last[i].

export const band = {
  // Gaussian elimination, in place. Returns the number of negative pivots, which is that of negative eigenvalues.
  // An infinite pivot is a rigid support: it passes nothing on, and its freedom comes out as zero.
  eliminate({ width, last }, A) {
    let negative = 0;
    for (let i = 0; i < last.length; i++) {
      const row = i * width;
      const reach = last[i] - i;
      if (A[row] === 0) A[row] = 1e-100;
      if (A[row] < 0) negative++;
      for (let j = 1; j <= reach; j++) {
        const factor = A[row + j] / A[row];
        for (let from = row + j, to = row + j * width; from <= row + reach; ) A[to++] -= factor * A[from++];
      }
    }
    return negative;
  },

  // Solves A x = b, once A has been eliminated.
  solve({ width, last }, A, b) {
    const x = b.slice();
    for (let i = 0; i < x.length; i++) {
      for (let j = i + 1; j <= last[i]; j++) x[j] -= (A[i * width + j - i] / A[i * width]) * x[i];
    }
    for (let i = x.length - 1; i >= 0; i--) {
      for (let j = i + 1; j <= last[i]; j++) x[i] -= A[i * width + j - i] * x[j];
      x[i] /= A[i * width];
    }
    return x;
  },

  times({ width, last }, A, x) {
    const y = x.map((value, i) => A[i * width] * value);
    for (let i = 0; i < x.length; i++) {
      for (let j = i + 1; j <= last[i]; j++) {
        y[i] += A[i * width + j - i] * x[j];
        y[j] += A[i * width + j - i] * x[i];
      }
    }
    return y;
  },

  dot: (x, y) => x.reduce((sum, value, i) => sum + value * y[i], 0),
};
