import type { Activation } from 'tickwork/triggers';
import type { Level, LevelObject } from '../document.ts';
import type { KitRules, ObjectType } from '../kit.ts';
import { file } from './finding.ts';
import { visitIds, visitLevelIds } from './ids.ts';
import type { IdField } from './ids.ts';

/** A field that names a group. */
export interface Reference {
  readonly group: number;
  readonly field: IdField;
  /** The index of the object that has the field, or `NO_OBJECT`. */
  readonly object: number;
}

/** Stands for the settings and the sliders. */
export const NO_OBJECT = -1;

/** Who is in which group and who names which, gathered in one pass for all the checks. */
export class Survey {
  readonly level: Level;
  readonly kit: KitRules;
  readonly byType = new Map<string, number[]>();
  readonly members = new Map<number, number[]>();
  readonly parents = new Map<number, number[]>();
  readonly references: Reference[] = [];
  readonly triggers = new Set<number>();
  /** The triggers that fire only when one of their groups is spawned. */
  readonly waiting = new Set<number>();
  /** For an id, those that some remap puts in its place. */
  readonly #remaps = new Map<number, Set<number>>();
  readonly #meanings = new Map<number, readonly number[]>();

  constructor(level: Level, kit: KitRules) {
    this.level = level;
    this.kit = kit;
    visitLevelIds(kit, level, (id, field) => this.#note(id, field, NO_OBJECT));
  }

  /** Takes in one object. All must be added, in order, before anything is asked. */
  add(index: number): void {
    const object = this.level.objects[index];
    file(this.byType, object.type, index);
    for (const group of object.groups ?? []) {
      if (this.members.get(group)?.at(-1) === index) continue;
      file(this.members, group, index);
      if (object.parentOf?.includes(group)) file(this.parents, group, index);
    }
    const type = this.kit.objectType(object.type);
    if (type?.trigger) this.#addTrigger(index, object, type);
    if (!type || !object.options) return;
    let from = 0;
    visitIds(type.options, object.options, (id, field) => {
      if (field.refers !== 'any') this.#note(id, field, index);
      else if (field.name === 'from') from = id;
      else this.#remaps.set(from, (this.#remaps.get(from) ?? new Set<number>()).add(id));
    });
  }

  #addTrigger(index: number, object: LevelObject, { trigger }: ObjectType): void {
    this.triggers.add(index);
    const { activation } = object as { activation?: Activation };
    if ((trigger?.activation.by ?? activation?.by) === 'spawn') this.waiting.add(index);
  }

  #note(group: number, field: IdField, object: number): void {
    if (field.refers === 'group') this.references.push({ group, field, object });
  }

  /** Every group that a reference may come to mean, since remaps change what is spawned. */
  meaningsOf({ group, object }: Reference): readonly number[] {
    if (!this.#remaps.has(group) || !this.waiting.has(object)) return [group];
    let meanings = this.#meanings.get(group);
    if (!meanings) {
      const found = new Set([group]);
      for (const id of found) for (const to of this.#remaps.get(id) ?? []) found.add(to);
      this.#meanings.set(group, (meanings = [...found]));
    }
    return meanings;
  }

  /** What to call some objects in a message: "a move trigger", "3 objects", "the level". */
  describe(objects: readonly number[]): string {
    if (objects.length === 0) return 'the level';
    const types = new Set(objects.map((index) => this.level.objects[index].type));
    const allFire = [...types].every((type) => this.kit.objectType(type)?.trigger);
    const [only] = types;
    const name = types.size === 1 ? `${wordsOf(only)} ` : '';
    const noun = `${name}${allFire ? 'trigger' : 'object'}`;
    if (objects.length > 1) return `${objects.length.toLocaleString('en')} ${noun}s`;
    return `${/^[aeio]/.test(noun) ? 'an' : 'a'} ${noun}`;
  }
}

/** `areaMove` and `areaMove:3006` are both "area move". */
function wordsOf(type: string): string {
  return type.replace(/:.*/, '').replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}
