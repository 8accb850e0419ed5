/** Evaluates `c[0] + c[1] x + c[2] x² + ...`. */
export function polynomial(coefficients: Float64Array, x: number): number {
  let sum = 0;
  for (let i = coefficients.length - 1; i >= 0; i--) sum = sum * x + coefficients[i];
  return sum;
}

/** The first `count` coefficients of a power series. */
export function series(count: number, term: (index: number) => number): Float64Array {
  return Float64Array.from({ length: count }, (_, index) => term(index));
}

/** Exact up to 22!, which is beyond what the series here need. */
export function factorial(n: number): number {
  return n <= 1 ? 1 : n * factorial(n - 1);
}

/** +1 for even numbers, -1 for odd ones. */
export function alternate(index: number): number {
  return index % 2 === 0 ? 1 : -1;
}
