// What a level holds, kept up to date from each edit's difference rather than by looking at it all.
import { signal } from '@preact/signals';
import { visitLevelIds, visitObjectIds } from 'tickwork/level';
import type { LevelObject } from 'tickwork/level';
import type { ObjectId } from '../document/difference.ts';
import type { Editor } from '../model/editor.ts';
import { perEditor } from '../model/feature.ts';

const NONE: ReadonlySet<ObjectId> = new Set();

/** Sets of objects under keys. A key with none is forgotten. */
class Shelves<Key> extends Map<Key, Set<ObjectId>> {
  file(key: Key, id: ObjectId, present: boolean): void {
    const shelf = this.get(key);
    if (present) this.set(key, (shelf ?? new Set<ObjectId>()).add(id));
    else if (shelf?.delete(id) && shelf.size === 0) this.delete(key);
  }
}

/** The objects of each type. Whoever reads it follows the document. */
class Types {
  readonly #editor: Editor;
  readonly #shelves = new Shelves<string>();

  constructor(editor: Editor) {
    const { doc } = (this.#editor = editor);
    for (const id of doc.ids) this.#shelves.file(doc.get(id)?.type ?? '', id, true);
    doc.subscribe(({ objects }) =>
      objects.forEach(({ before, after }, id) => {
        if (before?.type === after?.type) return;
        if (before) this.#shelves.file(before.type, id, false);
        if (after) this.#shelves.file(after.type, id, true);
      }),
    );
  }

  /** In no order. */
  where(accepts: (type: string) => boolean): ObjectId[] {
    void this.#editor.doc.revision;
    return [...this.#shelves].flatMap(([type, ids]) => (accepts(type) ? [...ids] : []));
  }

  /** In the level's order. */
  ordered(accepts: (type: string) => boolean): ObjectId[] {
    const { doc } = this.#editor;
    return this.where(accepts).toSorted((a, b) => doc.rankOf(a) - doc.rankOf(b));
  }
}

/** What moving, turning and scaling change, none of which is an id. */
const PLACEMENT = new Set(['x', 'y', 'rotation', 'scaleX', 'scaleY', 'skew', 'flipX', 'flipY']);

function onlyMoved(before: object, after: object): boolean {
  const [a, b] = [before, after] as Record<string, unknown>[];
  for (const name in a) if (a[name] !== b[name] && !PLACEMENT.has(name)) return false;
  for (const name in b) if (a[name] !== b[name] && !PLACEMENT.has(name)) return false;
  return true;
}

/** Who has and who names each group, channel, item and other id. Whoever reads it follows it. */
class Ids {
  readonly #editor: Editor;
  readonly #members = new Shelves<number>();
  readonly #users = new Map<string, Shelves<number>>();
  readonly #version = signal(0);

  constructor(editor: Editor) {
    const { doc } = (this.#editor = editor);
    for (const id of doc.ids) this.#file(id, doc.get(id), true);
    doc.subscribe(({ objects }) => {
      const changed = [...objects].filter(
        ([, { before, after }]) => !before || !after || !onlyMoved(before, after),
      );
      for (const [id, { before, after }] of changed) {
        this.#file(id, before, false);
        this.#file(id, after, true);
      }
      if (changed.length > 0) this.#version.value = this.#version.peek() + 1;
    });
  }

  membersOf(group: number): ReadonlySet<ObjectId> {
    void this.#version.value;
    return this.#members.get(group) ?? NONE;
  }

  /** The objects that name an id. Being in a group does not count. */
  usersOf(kind: string, id: number): ReadonlySet<ObjectId> {
    void this.#version.value;
    return this.#users.get(kind)?.get(id) ?? NONE;
  }

  /** The ids of a kind that anything in the level has or names. */
  used(kind: string): Set<number> {
    void this.#version.value;
    const { kit, doc } = this.#editor;
    const ids = new Set(this.#users.get(kind)?.keys());
    if (kind === 'group') for (const group of this.#members.keys()) ids.add(group);
    visitLevelIds(kit, doc.parts, (id, { refers }) => void (refers === kind && ids.add(id)));
    return ids;
  }

  /** The lowest id of a kind that nothing uses, and that no spawn trigger remaps. */
  nextFree(kind: string): number {
    const [used, remapped] = [this.used(kind), this.used('any')];
    const { channelNames = {} } = this.#editor.editing;
    if (kind === 'channel') for (const named in channelNames) used.add(Number(named));
    let id = 1;
    while (used.has(id) || remapped.has(id)) id++;
    return id;
  }

  #file(id: ObjectId, object: LevelObject | undefined, present: boolean): void {
    if (!object) return;
    visitObjectIds(this.#editor.kit, object, (value, { name, refers }) => {
      if (name === 'groups') return this.#members.file(value, id, present);
      if (name === 'parentOf') return;
      if (!this.#users.has(refers)) this.#users.set(refers, new Shelves());
      this.#users.get(refers)?.file(value, id, present);
    });
  }
}

export const typesIn = perEditor((editor) => new Types(editor));

export const idsIn = perEditor((editor) => new Ids(editor));
