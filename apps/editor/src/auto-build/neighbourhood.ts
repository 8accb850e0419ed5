import { cellsOf, HALF_SIDES, keyOf, turnBlock, WHOLE } from './blocks.ts';
import type { Block } from './blocks.ts';
import { UNTURNED } from './symmetry.ts';
import type { Symmetry } from './symmetry.ts';

/** A block at the origin, and the blocks around it. */
export interface Neighbourhood {
  readonly block: Block;
  readonly around: readonly Block[];
}

/** All that tells one neighbourhood from another. */
export interface Traits {
  /** The cells of the block itself. Only a design for the same shape can stand in. */
  readonly shape: string;
  /** Each trait, with how much it matters. */
  readonly weights: ReadonlyMap<string, number>;
  /** The same for neighbourhoods that want the same design. */
  readonly key: string;
}

const JOINED_SIDE = 1000;
const CLOSED_CORNER = 50;
const SLOPED_NEIGHBOUR = 1;

/** From this distance on, a design has an edge or a corner that does not fit. */
export const MISFIT = CLOSED_CORNER;

/** Anticlockwise from the right, so that each odd one is a corner between its two neighbours. */
const RING = [
  [1, 0],
  [1, 1],
  [0, 1],
  [-1, 1],
  [-1, 0],
  [-1, -1],
  [0, -1],
  [1, -1],
] as const;

/** Finds the neighbourhood of any of some blocks. */
export function neighbourhoodsAmong(blocks: readonly Block[]): (block: Block) => Neighbourhood {
  const owners = new Map(
    blocks.flatMap((block) => cellsOf(block).map(({ x, y }) => [keyOf(x, y), block] as const)),
  );
  return (block) => {
    const near = cellsOf(block).flatMap(({ x, y }) =>
      RING.flatMap(([across, up]) => owners.get(keyOf(x + across, y + up)) ?? []),
    );
    const relative = (other: Block): Block => ({
      ...turnBlock(other, UNTURNED),
      x: Math.round(other.x - block.x) + 0,
      y: Math.round(other.y - block.y) + 0,
    });
    const around = [...new Set(near)].filter((other) => other !== block).map(relative);
    return { block: relative(block), around };
  };
}

export function turnNeighbourhood({ block, around }: Neighbourhood, by: Symmetry): Neighbourhood {
  return { block: turnBlock(block, by), around: around.map((each) => turnBlock(each, by)) };
}

/** The halves of sides that have a block on both sides of them. */
function seamsIn({ block, around }: Neighbourhood): Set<string> {
  const covered = new Set<string>();
  const seams = new Set<string>();
  for (const { x, y, cover } of [block, ...around].flatMap(cellsOf)) {
    HALF_SIDES.forEach((half, bit) => {
      const key = keyOf(x + half.x, y + half.y);
      if (cover & (1 << bit)) (covered.has(key) ? seams : covered).add(key);
    });
  }
  return seams;
}

export function traitsOf(neighbourhood: Neighbourhood): Traits {
  const seams = seamsIn(neighbourhood);
  const own = cellsOf(neighbourhood.block);
  const others = neighbourhood.around.flatMap(cellsOf);
  const weights = new Map<string, number>();
  for (const { x, y } of own) {
    for (const half of HALF_SIDES) {
      const key = keyOf(x + half.x, y + half.y);
      if (seams.has(key)) weights.set(key, JOINED_SIDE);
    }
    for (const [across, up] of RING.filter((_, index) => index % 2 === 1)) {
      const [cornerX, cornerY] = [x + across / 2, y + up / 2];
      const spokes = RING.filter((_, index) => index % 2 === 0);
      const closed = spokes.every(([a, b]) => seams.has(keyOf(cornerX + a / 4, cornerY + b / 4)));
      if (closed) weights.set(keyOf(cornerX, cornerY), CLOSED_CORNER);
    }
    for (const other of others) {
      const touches = Math.abs(other.x - x) <= 1 && Math.abs(other.y - y) <= 1;
      if (!touches || other.cover === WHOLE) continue;
      weights.set(`${keyOf(other.x, other.y)}/${other.cover}`, SLOPED_NEIGHBOUR);
    }
  }
  const shape = own.map(({ cover }) => cover).join('+');
  return { shape, weights, key: [shape, ...[...weights.keys()].toSorted()].join(' ') };
}

/** How badly a design for one neighbourhood suits another. */
export function distanceBetween(a: Traits, b: Traits): number {
  if (a.shape !== b.shape) return Infinity;
  let distance = 0;
  for (const [trait, weight] of a.weights) if (!b.weights.has(trait)) distance += weight;
  for (const [trait, weight] of b.weights) if (!a.weights.has(trait)) distance += weight;
  return distance;
}

function square(x: number, y: number): Block {
  return { shape: 'square', x, y, ...UNTURNED };
}

/**
 * Every way that a square can stand among squares: alone, and the 46 with neighbours. A neighbour
 * at a corner only matters if there is one on each side of it.
 */
export const premade: readonly Neighbourhood[] = Array.from({ length: 256 }, (_, bits) =>
  RING.map((_, index) => (bits & (1 << index)) !== 0),
)
  .filter((has) => has.every((is, at) => !is || at % 2 === 0 || (has[at - 1] && has[(at + 1) % 8])))
  .map((has) => RING.filter((_, index) => has[index]).map(([x, y]) => square(x, y)))
  .toSorted((a, b) => a.length - b.length)
  .map((around) => ({ block: square(0, 0), around }));
