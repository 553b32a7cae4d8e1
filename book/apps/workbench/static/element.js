// One finite element of a column, with deflection w, section rotation θ and shear strain γ = w' − θ. Its energy is
//   ½ ∫ EI θ'² + S γ² + k w² − λ N (w' + bow')² ds − ∫ q w ds.
// It is the usual cubic beam element, raised to degree 9 by shapes that vanish at both ends, so that one element
// serves for half a wave.

const DEGREE = 9;

function legendre(t, degree) {
  const P = [1, t];
  for (let n = 1; n < degree; n++) P.push(((2 * n + 1) * t * P[n] - n * P[n - 1]) / (n + 1));
  return P;
}

// Gauss's points and weights on 0 ≤ ξ ≤ 1, by Newton's method.
const GAUSS = Array.from({ length: DEGREE + 2 }, (_, i) => {
  const n = DEGREE + 2;
  let t = Math.cos((Math.PI * (i + 0.75)) / (n + 0.5));
  let slope;
  for (let pass = 0; pass < 6; pass++) {
    const P = legendre(t, n);
    slope = (n * (t * P[n] - P[n - 1])) / (t * t - 1);
    t -= P[n] / slope;
  }
  return [(1 + t) / 2, 1 / ((1 - t * t) * slope * slope)];
});

// [w, w', θ', γ] at ξ, for each freedom: w and θ at the top, the inner shapes, then w and θ at the bottom.
function shapes({ h, S, shearShare }, x) {
  const r = h / 2;
  const P = legendre(2 * x - 1, DEGREE);
  const integral = (n) => (P[n + 1] - P[n - 1]) / (2 * n + 1);
  const ends = [
    [1 - x * x * (3 - 2 * x), (6 * x * (x - 1)) / h, (12 * x - 6) / h / h, 0],
    [h * x * (1 - x) * (1 - x), 1 - x * (4 - 3 * x), (6 * x - 4) / h, 0],
    [x * x * (3 - 2 * x), (6 * x * (1 - x)) / h, (6 - 12 * x) / h / h, 0],
    [h * x * x * (x - 1), x * (3 * x - 2), (6 * x - 2) / h, 0],
  ];
  const inner = [];
  for (let n = 2; n < DEGREE - 1; n++) {
    inner.push([(integral(n + 1) - integral(n - 1)) / (2 * n + 1), integral(n) / r, P[n] / r / r, 0]);
  }
  if (S < Infinity) {
    const uniform = [h * x * (1 - x) * (1 - 2 * x), 1 - 6 * x * (1 - x), (12 * x - 6) / h, 1];
    inner.push(uniform);
    for (let n = 1; n < DEGREE; n++) inner.push([integral(n), P[n] / r, 0, P[n] / r]);
    // A short element shears rather than bends. Saying so in its end shapes avoids a loss of digits.
    [-1 / h, -0.5, 1 / h, -0.5].forEach((c, i) => uniform.forEach((v, j) => (ends[i][j] += shearShare * c * v)));
  }
  return [ends[0], ends[1], ...inner, ends[2], ends[3]];
}

// The part of `span` from a to b below its top, with the upper halves of its matrices K and G, and its loads F.
function make(span, a, b) {
  const { S, k, q } = span;
  const h = b - a;
  const made = { span, a, b, h, S, shearShare: 1 / (1 + (S * h * h) / (12 * span.EI(a + h / 2))) };
  const points = GAUSS.map(([xi, weight]) => {
    const [x, ds] = [a + h * xi, h * weight];
    const weights = { EI: span.EI(x) * ds, S: S < Infinity ? S * ds : 0, k: k * ds, N: span.N(x) * ds, q: q * ds };
    return { shapes: shapes(made, xi), weights, bowSlope: span.bowSlope(x) };
  });
  const size = points[0].shapes.length;
  const [K, G, F] = [size * size, size * size, size].map((length) => new Float64Array(length));
  for (const { shapes, weights, bowSlope } of points) {
    const { EI, S, k, N, q } = weights;
    for (let i = 0; i < size; i++) {
      const u = shapes[i];
      F[i] += q * u[0] + N * bowSlope * u[1];
      for (let j = i; j < size; j++) {
        const v = shapes[j];
        K[i * size + j] += k * u[0] * v[0] + EI * u[2] * v[2] + S * u[3] * v[3];
        G[i * size + j] += N * u[1] * v[1];
      }
    }
  }
  return Object.assign(made, { points, size, K, G, F });
}

// [w, w', θ', γ] from the shapes at one point and the values u of all the column's freedoms.
function combine(shapes, freedoms, u) {
  const sum = [0, 0, 0, 0];
  for (let i = 0; i < shapes.length; i++) for (let j = 0; j < 4; j++) sum[j] += shapes[i][j] * u[freedoms[i]];
  return sum;
}

// Whether an element is too long for the waves that a load factor brings, or for the change in its stiffness.
function tooLong({ span, a, b, h }, factor) {
  const { S, k } = span;
  // A shape that dies away needs short elements only near where it starts.
  const nearEdge = span.edges.some((x) => x > a - 0.9 * h && x < b + 0.9 * h);
  const [upper, lower] = [a, b].map((x) => {
    // w = sin ms solves A m⁴ − B m² + k = 0.
    const [EI, N] = [span.EI(x), factor * span.N(x)];
    const [A, B] = [EI * (1 - N / S), N - (k * EI) / S];
    const fast = B > 0 || nearEdge ? Math.abs(B) / A : 0;
    const slow = k && Math.min(Math.sqrt(k / A), (2 * k) / Math.abs(B));
    return { EI, shear: A / EI, m: Math.max(Math.sqrt(fast), Math.sqrt(slow), span.bowWave) };
  });
  const change = (name) => Math.abs(Math.log(upper[name] / lower[name]));
  return h * Math.max(upper.m, lower.m) > 3 || change("EI") / Math.min(span.power, 1) + change("shear") > 0.9;
}

export { make, shapes, combine, tooLong };
