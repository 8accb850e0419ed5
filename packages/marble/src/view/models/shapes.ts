/** A surface of about unit size. Each vertex is a place and then a normal. */
export interface Shape {
  readonly vertices: readonly number[];
  readonly indices: readonly number[];
}

/** A point of an outline: its distance from the axis, its height, and the same parts of its normal. */
type Station = readonly [number, number, number, number];

const TURN = 2 * Math.PI;

/** Turns an outline, which runs upwards on the outside, about z. `has` can leave out segments. */
function lathe(
  outline: readonly Station[],
  segments: number,
  has = (_segment: number, _band: number) => true,
): Shape {
  const vertices: number[] = [];
  const indices: number[] = [];
  outline.forEach(([radius, z, outwards, upwards], band) => {
    for (let segment = 0; segment < segments; segment++) {
      const [x, y] = [Math.cos((TURN * segment) / segments), Math.sin((TURN * segment) / segments)];
      vertices.push(x * radius, y * radius, z, x * outwards, y * outwards, upwards);
      if (band === 0 || !has(segment, band)) continue;
      const [a, b] = [band * segments + segment, band * segments + ((segment + 1) % segments)];
      indices.push(a - segments, b - segments, b, a - segments, b, a);
    }
  });
  return { vertices, indices };
}

/** Part of a circle, from its lowest point outwards, whose middle is some way from the axis. */
function arc(steps: number, angle: number, radius = 1, middle = 0): Station[] {
  return Array.from({ length: steps + 1 }, (_, step) => {
    const [outwards, upwards] = [
      Math.sin((angle * step) / steps),
      -Math.cos((angle * step) / steps),
    ];
    return [middle + radius * outwards, radius * upwards, outwards, upwards];
  });
}

/** An outline with sharp corners, each given as a distance from the axis and a height. */
function straight(...corners: (readonly [number, number])[]): Station[] {
  return corners.slice(1).flatMap(([radius, z], index): Station[] => {
    const [fromRadius, fromZ] = corners[index];
    return [
      [fromRadius, fromZ, z - fromZ, fromRadius - radius],
      [radius, z, z - fromZ, fromRadius - radius],
    ];
  });
}

/** The same shape with flat faces. */
function faceted({ vertices, indices }: Shape): Shape {
  const flat = indices.flatMap((index, at) => {
    const [a, b, c] = [0, 1, 2].map((corner) => 6 * indices[at - (at % 3) + corner]);
    const [u, v] = [b, c].map((to) =>
      [0, 1, 2].map((axis) => vertices[to + axis] - vertices[a + axis]),
    );
    const normal = [
      u[1] * v[2] - u[2] * v[1],
      u[2] * v[0] - u[0] * v[2],
      u[0] * v[1] - u[1] * v[0],
    ];
    return [...vertices.slice(6 * index, 6 * index + 3), ...normal];
  });
  return { vertices: flat, indices: indices.map((_, at) => at) };
}

const isStripe = (segment: number, band: number): boolean =>
  band > 2 && band < 11 && segment % 8 < 2;

/** Round shapes have a radius of 1. Those with an axis run along z, from 0 to 1. */
export const shapes = {
  sphere: lathe(arc(8, Math.PI), 14),
  bead: lathe(arc(4, Math.PI), 7),
  /** With `ballTrim` it makes a whole sphere, which shows how it rolls. */
  ball: lathe(arc(12, Math.PI), 24, (segment, band) => !isStripe(segment, band)),
  ballTrim: lathe(arc(12, Math.PI), 24, isStripe),
  rod: lathe(straight([1, 0], [1, 1], [0, 1]), 8),
  drum: lathe(straight([1, 0], [1, 0.7], [0.9, 1], [0, 1]), 20),
  cone: lathe(straight([0, 0], [1, 0], [0, 1]), 8),
  /** It has an inside, and no ends. */
  tube: lathe(straight([1, 0], [1, 1], [0.94, 1], [0.94, 0], [1, 0]), 16),
  sleeve: lathe(straight([1, 0], [1, 1]), 16),
  hoop: lathe(arc(6, TURN, 0.1, 1), 24),
  gem: faceted(
    lathe(straight([0, -1], [1, 0.25], [0.6, 0.75], [0, 0.75]), 6, (_, band) => band % 2 === 1),
  ),
  shard: faceted(lathe(straight([0, -1], [1, 0], [0, 1]), 3, (_, band) => band % 2 === 1)),
} as const;
