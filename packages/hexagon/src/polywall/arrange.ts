import { UsageError } from 'tickwork';
import { TURN } from '../rules/units.ts';
import type { DualAngle } from './parameters/duals.ts';

/** What arranging needs of a layer. */
interface Arranged {
  readonly L: ReadonlyMap<number, { readonly angle: DualAngle }>;
}

const FEWEST_SIDES = 3;

function checkSides(verb: string, count: number): void {
  if (Number.isInteger(count) && count >= FEWEST_SIDES) return;
  throw new UsageError(`${verb} needs a whole number of ${FEWEST_SIDES} or more, not ${count}.`);
}

/** Finds every sublayer before changing any, so that a refused call changes nothing. */
function arrange(
  verb: string,
  layers: readonly Arranged[],
  count: number,
  change: (angle: DualAngle, index: number) => void,
): void {
  const changes: [DualAngle, number][] = [];
  for (const { L } of layers) {
    for (let index = 0; index < count; index++) {
      const sublayer = L.get(index);
      if (!sublayer) {
        throw new UsageError(
          `${verb} needs sublayers 0 to ${count - 1}, and ${index} is missing. Use template first.`,
        );
      }
      changes.push([sublayer.angle, index]);
    }
  }
  for (const [angle, index] of changes) change(angle, index);
}

export function regularize(layers: readonly Arranged[], sides: number, offset: number): void {
  checkSides('regularize', sides);
  const arc = TURN / sides;
  arrange('regularize', layers, sides, (angle, index) => {
    angle.set((index - 0.5) * arc, (index + 0.5) * arc, offset);
  });
}

export function distribute(layers: readonly Arranged[], count: number, offset: number): void {
  checkSides('distribute', count);
  arrange('distribute', layers, count, (angle, index) => {
    angle.offset.set((index * TURN) / count + offset);
  });
}

export function proportionalize(
  layers: readonly Arranged[],
  ratio: readonly number[],
  offset: number,
): void {
  const edges = [0];
  ratio.forEach((share, index) => edges.push(edges[index] + share));
  const total = edges[ratio.length];
  if (!(total > 0) || !ratio.every((share) => Number.isFinite(share) && share >= 0)) {
    throw new UsageError('proportionalize needs shares of 0 or more, with a sum above 0.');
  }
  arrange('proportionalize', layers, ratio.length, (angle, index) => {
    angle.set((edges[index] / total) * TURN, (edges[index + 1] / total) * TURN, offset);
  });
}
