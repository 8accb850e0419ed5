// The auto-build templates that come with dash, as decorated smart blocks.
import type { LevelObject, SmartBlocks } from 'tickwork/level';

const BLOCK = 30;
/** Far enough apart that no sample sees another. */
const PITCH = 8 * BLOCK;

/** Clockwise from the top, so that a quarter turn moves each two places on. */
const RING = [
  [0, 1],
  [1, 1],
  [1, 0],
  [1, -1],
  [0, -1],
  [-1, -1],
  [-1, 0],
  [-1, 1],
] as const;

/** A family of blocks, by the sides on which each has an edge: top, right, bottom and left. */
interface BlockSet {
  readonly edged: Readonly<Record<string, number>>;
  readonly innerCorner: number;
  readonly inside: number;
  readonly slopes: readonly [steep: number, gentle: number];
}

const GRID: BlockSet = {
  edged: { '1111': 83, '1000': 2, '1001': 3, '1101': 6, '0101': 7 },
  innerCorner: 4,
  inside: 5,
  slopes: [1743, 1744],
};

const BRICKS: BlockSet = {
  edged: { '1111': 269, '1000': 270, '1001': 271, '1101': 274, '0101': 275 },
  innerCorner: 272,
  inside: 273,
  slopes: [353, 355],
};

/** A patch of outline in the top left corner. */
const CORNER_PATCH = 'decoration:472';

function reference(x: number, y: number): LevelObject {
  return { type: 'smartBlock', x: x * BLOCK, y: y * BLOCK, options: { reference: true } };
}

function spacedOut(samples: readonly (readonly LevelObject[])[]): LevelObject[] {
  return samples.flatMap((objects, index) =>
    objects.map((object) => ({ ...object, x: (object.x ?? 0) + index * PITCH })),
  );
}

/** The design for a square with these neighbours, unless it is another's design turned. */
function dress(set: BlockSet, has: readonly boolean[]): LevelObject[] | undefined {
  const edges = [0, 2, 4, 6].map((side) => Number(!has[side])).join('');
  const patches = [7, 1, 3, 5].flatMap((corner, turns) => {
    const isNook = !has[corner] && has[corner - 1] && has[(corner + 1) % 8];
    return isNook ? [{ type: CORNER_PATCH, rotation: turns * 90 }] : [];
  });
  if (edges !== '0000') {
    return edges in set.edged ? [{ type: `block:${set.edged[edges]}` }, ...patches] : undefined;
  }
  if (patches.length === 0) return [{ type: `decoration:${set.inside}` }];
  return has[7] ? undefined : [{ type: `block:${set.innerCorner}` }, ...patches.slice(1)];
}

function blocksOf(set: BlockSet): LevelObject[] {
  const squares = Array.from({ length: 256 }, (_, bits) =>
    RING.map((_, at) => (bits >> at) % 2 > 0),
  )
    .filter((has) =>
      has.every((is, at) => !is || at % 2 === 0 || (has[at - 1] && has[(at + 1) % 8])),
    )
    .flatMap((has) => {
      const design = dress(set, has);
      const around = RING.filter((_, at) => has[at]).map(([x, y]) => reference(x, y));
      return design ? [[{ type: 'smartBlock' }, ...around, ...design]] : [];
    });
  const [steep, gentle] = set.slopes.map((id) => ({ type: `slope:${id}` }));
  // A slope has its edge on its slant alone, so each side that meets nothing gets a line.
  const slopes = [0, 1, 2, 3].flatMap((bits) => {
    const [right, below] = [bits % 2 > 0, bits > 1];
    return [1, 2].map((cells) => {
      const middle = ((1 - cells) * BLOCK) / 2;
      const under = Array.from({ length: cells }, (_, cell) => -cell);
      return [
        { type: cells === 1 ? 'smartSlope' : 'smartWideSlope', x: middle },
        { ...(cells === 1 ? steep : gentle), x: middle },
        right ? reference(1, 0) : { type: 'block:468', x: 14.25, rotation: 90 },
        ...under.map((x) =>
          below ? reference(x, -1) : { type: 'block:468', x: x * BLOCK, y: -14.25 },
        ),
        ...(right && below ? [reference(1, -1)] : []),
      ];
    });
  });
  return spacedOut([...squares, ...slopes]);
}

/** A row of spikes that is low at its ends, and different each time between them. */
function spikeRow(): LevelObject[] {
  const block = { type: 'smartBlock' };
  const [left, right] = [reference(-1, 0), reference(1, 0)];
  const tall = [{ type: 'spike' }];
  const small = (x: number): LevelObject => ({ type: 'smallSpike', x, y: -5.5 });
  const tiny = (x: number): LevelObject => ({ type: 'spike:392', x, y: -9 });
  const middles = [
    ...Array.from({ length: 3 }, () => tall),
    [small(-6), tiny(9)],
    [tiny(-9), small(6)],
    [{ type: 'flatSpike', y: -8 }],
  ];
  return spacedOut([
    [block, ...tall],
    [block, right, tiny(-8), small(6)],
    [block, left, small(-6), tiny(8)],
    ...middles.map((design) => [block, left, right, ...design]),
  ]);
}

export const templates: SmartBlocks['templates'] = () => [
  { name: 'Grid', turns: true, objects: blocksOf(GRID) },
  { name: 'Bricks', turns: true, objects: blocksOf(BRICKS) },
  { name: 'Spike row', turns: false, objects: spikeRow() },
];
