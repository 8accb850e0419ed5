import type { LevelObject } from 'tickwork/level';
import type { ObjectId } from '../document/difference.ts';
import type { LevelDocument } from '../document/level-document.ts';
import { tally } from '../document/tally.ts';
import { patched } from '../document/values.ts';

type Linkable = LevelObject & { linked?: { link?: number } };

/** Objects with the same number are selected and erased as one. 0 is none. */
export function linkOf(object: Linkable | undefined): number {
  return object?.linked?.link ?? 0;
}

/** A copy with another link, or with 0 none. */
export function withLink(object: Linkable, link: number): LevelObject {
  const linked = patched(object.linked ?? {}, { link: link || undefined });
  return patched(object, { linked: Object.keys(linked).length > 0 ? linked : undefined });
}

const tallies = new WeakMap<LevelDocument, ReadonlyMap<number, ReadonlySet<ObjectId>>>();

function linksIn(doc: LevelDocument): ReadonlyMap<number, ReadonlySet<ObjectId>> {
  const links = tallies.get(doc) ?? tally(doc, (object) => linkOf(object) || undefined);
  tallies.set(doc, links);
  return links;
}

/** This number and all above it are unused. */
export function freeLink(doc: LevelDocument): number {
  return [...linksIn(doc).keys()].reduce((most, link) => Math.max(most, link), 0) + 1;
}

/** Some objects, and all that are linked to them. */
export function withLinked(doc: LevelDocument, ids: readonly ObjectId[]): readonly ObjectId[] {
  const links = new Set(ids.map((id) => linkOf(doc.get(id))));
  links.delete(0);
  if (links.size === 0) return ids;
  return [
    ...new Set([...ids, ...[...links].flatMap((link) => [...(linksIn(doc).get(link) ?? [])])]),
  ];
}

/** Copies that are linked to each other as their originals are, but to nothing in the level. */
export function relinked(
  doc: LevelDocument,
  objects: readonly LevelObject[],
): readonly LevelObject[] {
  const old = [...new Set(objects.map(linkOf))].filter((link) => link !== 0);
  if (old.length === 0) return objects;
  const first = freeLink(doc);
  const fresh = new Map(old.map((link, index) => [link, first + index]));
  return objects.map((object) =>
    linkOf(object) ? withLink(object, fresh.get(linkOf(object)) ?? 0) : object,
  );
}
