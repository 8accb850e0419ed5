import type { LevelObject } from 'tickwork/level';
import type { ObjectId } from './difference.ts';
import type { LevelDocument } from './level-document.ts';

/** A document's objects under some key of theirs, kept up to date. Those with no key are left out. */
export function tally<Key>(
  doc: LevelDocument,
  keyOf: (object: LevelObject) => Key | undefined,
): ReadonlyMap<Key, ReadonlySet<ObjectId>> {
  const shelves = new Map<Key, Set<ObjectId>>();
  function refile(
    id: ObjectId,
    before: LevelObject | undefined,
    after: LevelObject | undefined,
  ): void {
    const [from, to] = [before && keyOf(before), after && keyOf(after)];
    if (from === to) return;
    if (from !== undefined && shelves.get(from)?.delete(id) && shelves.get(from)?.size === 0)
      shelves.delete(from);
    if (to !== undefined) shelves.set(to, (shelves.get(to) ?? new Set<ObjectId>()).add(id));
  }
  for (const id of doc.ids) refile(id, undefined, doc.get(id));
  doc.subscribe(({ objects }) =>
    objects.forEach(({ before, after }, id) => refile(id, before, after)),
  );
  return shelves;
}
