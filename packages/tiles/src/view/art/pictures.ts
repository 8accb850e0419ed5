// Names each picture by its kind and its look, and paints it when the renderer first asks.
import type { Art, ImageDescription } from 'tickwork/render';
import type { Kind } from '../../board/kind.ts';
import type { Piece } from '../../board/piece.ts';
import { kinds } from '../../kinds/all.ts';
import { actorDesigns } from './actors.ts';
import { Brush, disc } from './brush.ts';
import type { Design, Look } from './design.ts';
import { fixtureDesigns } from './fixtures.ts';
import { floorDesigns } from './floors.ts';
import { machineDesigns } from './machines.ts';
import { oxydDesigns } from './oxyds.ts';
import { switchDesigns } from './switches.ts';
import { toolDesigns } from './tools.ts';
import { wallDesigns } from './walls.ts';

const PHASES = 12;

const designs = new Map<string, Design>(
  [
    floorDesigns,
    wallDesigns,
    oxydDesigns,
    switchDesigns,
    machineDesigns,
    toolDesigns,
    fixtureDesigns,
    actorDesigns,
  ]
    .flatMap((table) => Object.entries(table))
    .flatMap(([names, given]) => {
      const design = typeof given === 'function' ? { paint: given } : given;
      return names.split(' ').map((name) => [name, design] as const);
    }),
);

/** A kind's own design, or else its family's. */
export function designOf({ name, family }: Kind): Design | undefined {
  return designs.get(name) ?? designs.get(family.name);
}

function pack({ direction, variant, phase, isOn }: Look): number {
  return (
    (((Math.round(phase * PHASES) << 8) | (variant & 255)) << 3) | (direction << 1) | Number(isOn)
  );
}

function unpack(key: number): Look {
  const phase = (key >> 11) / PHASES;
  return { direction: (key >> 1) & 3, variant: (key >> 3) & 255, phase, isOn: (key & 1) === 1 };
}

/** The pictures of one kind. */
export class Album {
  readonly isFlat: boolean;
  readonly #kind: Kind;
  readonly #design: Design;
  readonly #names = new Map<number, string>();
  readonly #look = unpack(0);

  constructor(kind: Kind) {
    // A kind that a level has defined looks like the first of its family.
    this.#kind = kinds.get(kind.name) ?? PLAIN_KINDS.get(kind.family.name) ?? kind;
    this.#design = designOf(this.#kind) ?? (designs.get('missingStone') as Design);
    this.isFlat = this.#design.isFlat ?? false;
  }

  /** The name of the image that shows a piece as it is now. */
  imageOf(piece: Piece, seconds = 0): string {
    const look = this.#look;
    look.direction = look.variant = look.phase = 0;
    look.isOn = false;
    this.#design.read?.(piece, look, seconds);
    const key = pack(look);
    let name = this.#names.get(key);
    if (name === undefined) this.#names.set(key, (name = `${this.#kind.name} ${key}`));
    return name;
  }
}

const PLAIN_KINDS = new Map(
  [...kinds.values()].toReversed().map((kind) => [kind.family.name, kind]),
).set('plainFloor', kinds.get('fl-normal') as Kind);

const albums = new WeakMap<Kind, Album>();

/** The pictures that a piece is drawn with. */
export function albumOf(piece: Piece): Album {
  const kind = piece.board.catalogue.lookOf(piece.kind);
  let album = albums.get(kind);
  if (!album) albums.set(kind, (album = new Album(kind)));
  return album;
}

/** White shapes, which effects tint. */
const SHAPES: Readonly<Record<string, (b: Brush) => void>> = {
  glow: (b) => b.glow(0, 0, 16, '#ffffff', '#ffffff60', '#ffffff00'),
  ring: (b) => b.line(disc(0, 0, 14.5), '#ffffff', 1.6),
  dot: (b) => b.fill(disc(0, 0, 15), '#ffffff'),
  shard: (b) => b.fill('M-14 -8L15 -2L-4 13z', b.lit('#e0e0e0')),
};

/** All the kit's images, for a world in which a tile is `size` units wide. */
export function tileArt(size: number): Art {
  const image = (seed: number, paint: (b: Brush) => void): ImageDescription => ({
    width: size,
    height: size,
    paint(context) {
      context.scale(size / 32, -size / 32);
      paint(new Brush(context, seed));
    },
  });
  return (name) => {
    if (Object.hasOwn(SHAPES, name)) return image(0, SHAPES[name]);
    const [kindName, key = '0'] = name.split(' ');
    const kind = kinds.get(kindName);
    if (!kind) return undefined;
    const look = unpack(Number(key));
    const { paint } = designOf(kind) ?? (designs.get('missingStone') as Design);
    return image(look.variant, (b) => paint(b, look, kind));
  };
}
