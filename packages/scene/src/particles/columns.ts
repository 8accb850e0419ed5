const NAMES = [
  ['age', 'life', 'fadeIn', 'fadeOut'],
  // Where the emitter was at its birth, and where it is from there.
  ['originX', 'originY', 'x', 'y', 'heading'],
  ['speedX', 'speedY', 'outward', 'around', 'friction'],
  ['angle', 'orbit', 'radius', 'radiusRate'],
  ['size', 'sizeRate', 'sizeFriction', 'spin', 'spinRate', 'spinFriction'],
  ['startRed', 'startGreen', 'startBlue', 'startOpacity'],
  ['endRed', 'endGreen', 'endBlue', 'endOpacity'],
] as const;

/** One array for each thing that a particle has. */
export type ParticleColumns = Record<(typeof NAMES)[number][number], Float32Array>;

export function createColumns(capacity: number): ParticleColumns {
  const names = NAMES.flat();
  const cells = new Float32Array(names.length * capacity);
  const columns = names.map((name, i) => [name, cells.subarray(i * capacity, (i + 1) * capacity)]);
  return Object.fromEntries(columns);
}
