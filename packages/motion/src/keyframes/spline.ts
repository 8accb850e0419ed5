/**
 * The second derivatives, at each knot, of the natural cubic spline through some values.
 * `gaps[i]` is the distance from knot `i` to the next, and must be above zero.
 */
export function splineBends(gaps: readonly number[], values: readonly number[]): number[] {
  const bends = values.map(() => 0);
  const carries = values.map(() => 0);
  // The equations form a tridiagonal system: eliminate forwards, then substitute backwards.
  for (let i = 1; i < gaps.length; i++) {
    const [before, after] = [gaps[i - 1], gaps[i]];
    const kink = (values[i + 1] - values[i]) / after - (values[i] - values[i - 1]) / before;
    const pivot = 2 * (before + after) - before * carries[i - 1];
    carries[i] = after / pivot;
    bends[i] = (6 * kink - before * bends[i - 1]) / pivot;
  }
  for (let i = gaps.length - 1; i > 0; i--) bends[i] -= carries[i] * bends[i + 1];
  return bends;
}

/** How far a spline lies off the straight line between two knots, `t` of the way along. */
export function bulge(startBend: number, endBend: number, gap: number, t: number): number {
  return (-t * (1 - t) * ((2 - t) * startBend + (1 + t) * endBend) * gap * gap) / 6;
}
