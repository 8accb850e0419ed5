import type { Random } from 'tickwork';
import type { LevelObject, SmartBlocks } from 'tickwork/level';
import type { Point } from 'tickwork/scene';
import { isSame } from '../document/values.ts';
import { tidy } from '../model/geometry.ts';
import { cellsOf, toMiddle } from './blocks.ts';
import type { Block, Shape } from './blocks.ts';
import { MISFIT, neighbourhoodsAmong, traitsOf } from './neighbourhood.ts';
import type { Neighbourhood } from './neighbourhood.ts';
import { symmetryOf, turnObject, UNTURNED } from './symmetry.ts';
import type { Symmetry } from './symmetry.ts';
import { matcherOf, variationAt } from './template.ts';
import type { Piece, Template, Variation } from './template.ts';

/** A smart block in a level. */
interface Placed extends Block {
  readonly object: LevelObject;
  /** It only stands for a neighbour, and gets no design. */
  readonly reference: boolean;
}

/** What came of filling a structure. */
export interface Built {
  readonly objects: readonly LevelObject[];
  /** The smart blocks that got the nearest design, for want of their own. */
  readonly misfits: readonly LevelObject[];
  /** Those for whose shape the template has nothing. */
  readonly unbuilt: readonly LevelObject[];
}

/** A neighbourhood to lay out in a level, with the design to put on it. */
export interface Sample extends Neighbourhood {
  readonly objects: readonly LevelObject[];
}

/** How far from the middle of a block's cell a part of its design can be, in cells. */
const REACH = 1.5;
/** Between laid-out samples, so that no block is within reach of another's design. */
const PITCH = 5;
const WIDE_PITCH = 7;

/** Goes between a kit's objects and the blocks and templates of the auto-build system. */
export class Builder {
  readonly #types: SmartBlocks['types'];
  readonly #shapes: ReadonlyMap<string, Shape>;
  readonly #cell: number;

  constructor(types: SmartBlocks['types'], cell: number) {
    this.#types = types;
    this.#shapes = new Map(Object.entries(types).map(([shape, type]) => [type, shape as Shape]));
    this.#cell = cell;
  }

  isBlock({ type }: LevelObject): boolean {
    return this.#shapes.has(type);
  }

  /** A sample as a smart block among references, with its design. */
  objectsOf({ block, around, objects }: Sample): LevelObject[] {
    return [...[block, ...around].map((each) => this.#objectOf(each, each !== block)), ...objects];
  }

  /** Undefined for an object that is not a smart block. */
  #blockOf(object: LevelObject): Placed | undefined {
    const shape = this.#shapes.get(object.type);
    if (!shape) return undefined;
    const lie = { shape, ...symmetryOf(object) };
    const middle = toMiddle(lie);
    const [x, y] = [(object.x ?? 0) / this.#cell, (object.y ?? 0) / this.#cell];
    const reference = object.options?.reference === true;
    return { ...lie, x: x - middle.x, y: y - middle.y, object, reference };
  }

  /** Takes decorated smart blocks apart, into a piece for each neighbourhood among them. */
  learn(objects: readonly LevelObject[]): Piece[] {
    const blocks = this.#blocksIn(objects);
    const designs = this.#designsOn(
      blocks.filter(({ reference }) => !reference),
      objects.filter((object) => !this.isBlock(object)),
    );
    const neighbourhoodOf = neighbourhoodsAmong(blocks);
    const amongDesigned = neighbourhoodsAmong([...designs.keys()]);
    const pieces = new Map<string, Neighbourhood & { variations: Variation[] }>();
    for (const [block, design] of designs) {
      // A bare block inside a structure is meant to be bare. One by itself is just not done yet.
      if (design.length === 0 && amongDesigned(block).around.length === 0) continue;
      const neighbourhood = neighbourhoodOf(block);
      const { key } = traitsOf(neighbourhood);
      const { variations } = pieces.get(key) ?? { variations: [] as Variation[] };
      const twin = variations.findIndex((each) => isSame(each.objects, design));
      if (twin < 0) variations.push({ objects: design, weight: 1 });
      else variations[twin] = { objects: design, weight: variations[twin].weight + 1 };
      pieces.set(key, { ...neighbourhood, variations });
    }
    const anyDesign = [...designs.values()].some((design) => design.length > 0);
    return anyDesign ? [...pieces.values()] : [];
  }

  /** The designs for the smart blocks among some objects. */
  build(objects: readonly LevelObject[], template: Template, random: Random): Built {
    const blocks = this.#blocksIn(objects);
    const neighbourhoodOf = neighbourhoodsAmong(blocks);
    const match = matcherOf(template);
    const [misfits, unbuilt]: LevelObject[][] = [[], []];
    const made = blocks.flatMap((block) => {
      if (block.reference) return [];
      const found = match(neighbourhoodOf(block));
      if (!found) return (unbuilt.push(block.object), []);
      if (found.distance >= MISFIT) misfits.push(block.object);
      return this.#put(variationAt(found.piece, random.next()).objects, found.symmetry, block);
    });
    return { objects: made, misfits, unbuilt };
  }

  /** Each neighbourhood once, with the design that a template would give it. */
  samplesOf(neighbourhoods: readonly Neighbourhood[], template: Template): Sample[] {
    const match = matcherOf(template);
    const distinct = new Map(neighbourhoods.map((each) => [traitsOf(each).key, each]));
    return [...distinct.values()].map((each) => {
      const found = match(each);
      const design =
        found && this.#put(found.piece.variations[0].objects, found.symmetry, each.block);
      return { ...each, objects: design ?? [] };
    });
  }

  /** The neighbourhoods of the smart blocks among some objects, references aside. */
  neighbourhoodsIn(objects: readonly LevelObject[]): Neighbourhood[] {
    const blocks = this.#blocksIn(objects);
    return blocks.filter(({ reference }) => !reference).map(neighbourhoodsAmong(blocks));
  }

  /** Samples in rows, as smart blocks, references and designs. The first is at the origin. */
  layOut(samples: readonly Sample[]): LevelObject[] {
    const columns = Math.ceil(Math.sqrt(samples.length * 1.5));
    const isWide = samples.some(({ block, around }) =>
      [block, ...around].some(({ shape }) => shape === 'wideSlope'),
    );
    const pitch = isWide ? WIDE_PITCH : PITCH;
    return samples.flatMap((sample, index) => {
      const place = { x: (index % columns) * pitch, y: Math.floor(index / columns) * pitch };
      return this.#put(this.objectsOf(sample), UNTURNED, place);
    });
  }

  #objectOf(block: Block, reference: boolean): LevelObject {
    const middle = toMiddle(block);
    const object = { type: this.#types[block.shape], ...(reference && { options: { reference } }) };
    return this.#put([object], block, { x: block.x + middle.x, y: block.y + middle.y })[0];
  }

  #blocksIn(objects: readonly LevelObject[]): Placed[] {
    return objects.flatMap((object) => this.#blockOf(object) ?? []);
  }

  /** Turns objects about the origin and moves them by so many cells. */
  #put(objects: readonly LevelObject[], symmetry: Symmetry, { x, y }: Point): LevelObject[] {
    const offset = { x: x * this.#cell, y: y * this.#cell };
    return objects.map((object) => {
      const moved = turnObject(object, symmetry, offset);
      return { ...moved, x: tidy(moved.x ?? 0), y: tidy(moved.y ?? 0) };
    });
  }

  /** Gives each object to the nearest block within reach. */
  #designsOn(
    blocks: readonly Placed[],
    objects: readonly LevelObject[],
  ): Map<Placed, LevelObject[]> {
    const designs = new Map(blocks.map((block) => [block, [] as LevelObject[]]));
    const cells = new Map<string, (Point & { block: Placed })[]>();
    for (const block of blocks) {
      for (const { x, y } of cellsOf(block)) {
        const key = `${Math.floor(x)},${Math.floor(y)}`;
        cells.set(key, [...(cells.get(key) ?? []), { x, y, block }]);
      }
    }
    const steps = [-2, -1, 0, 1, 2];
    for (const object of objects) {
      const [x, y] = [(object.x ?? 0) / this.#cell, (object.y ?? 0) / this.#cell];
      const [nearest] = steps
        .flatMap((across) => steps.map((up) => `${Math.floor(x) + across},${Math.floor(y) + up}`))
        .flatMap((key) => cells.get(key) ?? [])
        .filter((cell) => Math.abs(cell.x - x) <= REACH && Math.abs(cell.y - y) <= REACH)
        .toSorted((a, b) => Math.hypot(a.x - x, a.y - y) - Math.hypot(b.x - x, b.y - y));
      if (!nearest) continue;
      const { block } = nearest;
      designs.get(block)?.push(...this.#put([object], UNTURNED, { x: -block.x, y: -block.y }));
    }
    return designs;
  }
}
