// A level is stored in chunks, so that a save writes only those that an edit touched.
import type { Level, LevelObject } from 'tickwork/level';
import { isSame } from '../document/values.ts';

/** All of a level but its objects and its title. */
export type Frame = Omit<Level, 'objects' | 'name' | 'author' | 'description'>;

export interface Chunk<Content> {
  readonly number: number;
  readonly content: Content;
}

/** A level in chunks. */
export interface Layout {
  readonly frame: Chunk<Frame>;
  readonly stretches: readonly Chunk<readonly LevelObject[]>[];
}

/** Turning this many objects into JSON takes about a millisecond. */
const MOST_OBJECTS = 512;
/** A shorter stretch takes in the next, so that edits do not grind a level to crumbs. */
const FEWEST_OBJECTS = 128;

function startsAt(
  objects: readonly LevelObject[],
  at: number,
  part: readonly LevelObject[],
): boolean {
  for (let index = 0; index < part.length; index++) {
    if (objects[at + index] !== part[index]) return false;
  }
  return true;
}

/**
 * Cuts a level into chunks, keeping those of an earlier layout that still hold. An edit replaces
 * objects and never changes them, so one that is the same object is unchanged.
 */
export function layOut(
  level: Level,
  earlier: Layout | undefined,
  nextNumber: () => number,
): Layout {
  const { objects, name: _name, author: _author, description: _description, ...rest } = level;
  const sameFrame = earlier && isSame(earlier.frame.content, rest);
  const frame = sameFrame ? earlier.frame : { number: nextNumber(), content: rest };

  const byFirst = new Map(earlier?.stretches.map((chunk) => [chunk.content[0], chunk]));
  const stretches: Chunk<readonly LevelObject[]>[] = [];
  const keptAt = (at: number): Chunk<readonly LevelObject[]> | undefined => {
    const chunk = byFirst.get(objects[at]);
    if (!chunk || !startsAt(objects, at, chunk.content)) return undefined;
    const { length } = chunk.content;
    return length >= FEWEST_OBJECTS || at + length === objects.length ? chunk : undefined;
  };
  for (let at = 0; at < objects.length; at += stretches[stretches.length - 1].content.length) {
    const kept = keptAt(at);
    if (kept) {
      stretches.push(kept);
      continue;
    }
    // Where objects have only been replaced, the old cut serves, which spares a look at each of them.
    const old = earlier?.stretches[stretches.length]?.content ?? [];
    const endsAlike = old
      .slice(-2)
      .some((object) => object === objects[at + old.lastIndexOf(object)]);
    if (old.length >= FEWEST_OBJECTS && endsAlike) {
      stretches.push({ number: nextNumber(), content: objects.slice(at, at + old.length) });
      continue;
    }
    let end = at + FEWEST_OBJECTS;
    // It may run over to meet a kept stretch, or one insertion would shift every later cut.
    const limit = at + MOST_OBJECTS + FEWEST_OBJECTS;
    while (end < limit && end < objects.length && !keptAt(end)) end++;
    if (end === limit) end = at + MOST_OBJECTS;
    stretches.push({ number: nextNumber(), content: objects.slice(at, end) });
  }
  return { frame, stretches };
}

export function chunksOf({ frame, stretches }: Layout): Chunk<unknown>[] {
  return [frame, ...stretches];
}
