import { computed } from '@preact/signals';
import type { EntityId, World } from 'tickwork';
import { SpritePainter } from 'tickwork/scene';
import type { PaintEffect } from 'tickwork/scene';
import type { ObjectId } from '../document/difference.ts';
import type { Editor } from '../model/editor.ts';
import { perEditor } from '../model/feature.ts';
import type { Actor } from './cast.ts';

/** More outlines than this would hide the level, and take long to draw. */
const MOST_OUTLINES = 300;

/** Whether the selection is so large that it is shown by its colour, and not outlined. */
export const isWashed = perEditor(({ selection }) =>
  computed(() => selection.size > MOST_OUTLINES),
);

/** Colours the objects of a large selection green. */
export class Wash {
  readonly #world: World;
  readonly #washed = new Set<EntityId>();
  readonly #effect: PaintEffect = (id, _, paint) => {
    if (this.#washed.has(id))
      paint.setColor(paint.red * 0.3 + 0.1, paint.green * 0.4 + 0.55, paint.blue * 0.3 + 0.3);
  };

  constructor(world: World) {
    this.#world = world;
  }

  update(editor: Editor, actors: ReadonlyMap<ObjectId, Actor>): void {
    this.#washed.clear();
    for (const [id, { entities }] of isWashed(editor).value ? actors : []) {
      if (editor.selection.has(id)) for (const entity of entities) this.#washed.add(entity);
    }
    this.#world.service(SpritePainter).use(this.#effect, this.#washed.size > 0);
  }
}
