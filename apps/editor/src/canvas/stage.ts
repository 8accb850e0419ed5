import { signal } from '@preact/signals';
import type { World } from 'tickwork';
import { Edited } from 'tickwork/level';
import type { LevelObject } from 'tickwork/level';
import { Renderer } from 'tickwork/render';
import { Box, Camera, Particles, PreviousCamera } from 'tickwork/scene';
import type { LevelParts, ObjectId } from '../document/difference.ts';
import { isSame } from '../document/values.ts';
import type { Editor } from '../model/editor.ts';
import { perEditor } from '../model/feature.ts';
import { areaAround } from '../model/geometry.ts';
import { paceIn } from '../model/pace.ts';
import { viewOptions } from '../model/view-options.ts';
import { Cast } from './cast.ts';
import type { Actor, Liveliness } from './cast.ts';
import { clearEffects, foreseenIn } from './foresight.ts';
import { gridPlugin } from './grid.ts';
import { createSet, prepareSet } from './set.ts';
import { Wash } from './wash.ts';

/** Objects that are shown faintly where they would be placed. */
export const ghostsOf = perEditor(() => signal<readonly LevelObject[]>([]));

/** A frame spends this long on objects that have come into view, or more in a crowd. The rest follow. */
const CASTING_MS = 24;
/** In cells: glows and particles reach beyond their objects' bounds. */
const MARGIN = 3;
const OTHER_LAYER = 0.18;
const HIDDEN = 0.35;
const GHOST = 0.55;
const MOST_TICKS = 6;

/** Draws a level as it is edited. Only what is in view has entities, so an edit costs little. */
export class Stage {
  readonly world: World;
  readonly dispose: () => void;
  readonly #editor: Editor;
  readonly #cast: Cast;
  readonly #actors = new Map<ObjectId, Actor>();
  readonly #changed = new Set<ObjectId>();
  readonly #wash: Wash;
  readonly #redraws = signal(0);
  #ghosts: { objects: readonly LevelObject[]; actors: Actor[] } = { objects: [], actors: [] };
  #liveliness: Liveliness | undefined;
  #prepared: { parts: LevelParts; state: readonly unknown[] } | undefined;
  #owedTicks = 0;
  #disordered = false;

  constructor(editor: Editor) {
    const { doc, workbench } = editor;
    this.#editor = editor;
    this.world = createSet(workbench, gridPlugin(workbench.grid));
    this.#cast = new Cast(this.world, workbench);
    this.world.provide(Edited, {
      get level() {
        return doc.toLevel();
      },
      get preview() {
        return viewOptions.preview.value;
      },
      get showGround() {
        return viewOptions.ground.value;
      },
      redraw: () => void this.#redraws.value++,
    });
    this.#wash = new Wash(this.world);
    this.dispose = doc.subscribe(({ objects }) => {
      for (const id of objects.keys()) if (this.#actors.has(id)) this.#changed.add(id);
    });
  }

  /** Brings the world up to date. Returns whether it will change again by itself. */
  update(dt: number): boolean {
    void this.#editor.doc.revision;
    void this.#redraws.value;
    this.#prepare();
    const complete = this.#recast();
    const lively = this.#fade();
    this.#wash.update(this.#editor, this.#actors);
    this.#aimCamera();
    this.#owedTicks = lively ? Math.min(this.#owedTicks + dt * this.world.tickRate, MOST_TICKS) : 0;
    for (; this.#owedTicks >= 1; this.#owedTicks--) this.world.step();
    return lively || !complete;
  }

  draw(renderer: Renderer): void {
    this.world.provide(Renderer, renderer);
    this.world.frame();
  }

  /** In a preview, the colours and effects are those of the moment at the middle of the view. */
  #prepare(): void {
    const editor = this.#editor;
    const { parts } = editor.doc;
    const [looks, effects] = [viewOptions.preview.value, viewOptions.shaders.value];
    const all = looks || effects ? foreseenIn(editor) : undefined;
    const now = all && paceIn(editor)?.route.timeNear(editor.viewport.center);
    const fired =
      all?.filter(({ time, isEffect }) => time <= (now ?? 0) && (isEffect ? effects : looks)) ?? [];
    const state = [all, fired.length, looks, effects];
    const old = this.#prepared;
    if (old?.parts === parts && old.state.every((value, index) => value === state[index])) return;
    this.#prepared = { parts, state };
    prepareSet(this.world, editor.workbench, parts);
    clearEffects(this.world);
    for (const trigger of fired) trigger.apply(this.world);
    // A kit may dress objects by its settings, such as a font.
    if (old?.parts.settings !== parts.settings) this.#liveliness = undefined;
  }

  /** Returns whether all that is in view has its entities. */
  #recast(): boolean {
    const began = performance.now();
    const { doc, index, viewport, workbench } = this.#editor;
    const liveliness = {
      animations: viewOptions.animations.value,
      particles: viewOptions.particles.value,
    };
    const stale = !isSame(liveliness, this.#liveliness);
    this.#liveliness = liveliness;
    const { width, height } = viewport.area;
    const margin = MARGIN * workbench.grid.size;
    const wanted = new Set(
      index.within(areaAround(viewport.center, width / 2 + margin, height / 2 + margin)),
    );

    let lostEmitter = false;
    for (const [id, actor] of this.#actors) {
      const object = doc.get(id);
      const stays = object && !stale && wanted.has(id);
      if (stays && (!this.#changed.has(id) || this.#cast.tryMoving(actor, object))) {
        wanted.delete(id);
        this.#disordered ||= actor.rank !== doc.rankOf(id);
        actor.rank = doc.rankOf(id);
      } else {
        lostEmitter ||= actor.lively;
        this.#cast.remove(actor);
        this.#actors.delete(id);
      }
    }
    this.#changed.clear();
    // The particles of an emitter that has gone must not pass to the next entity with its id.
    if (lostEmitter) this.world.service(Particles).update(this.#box(), 1);

    const deadline = performance.now() + Math.max(CASTING_MS, (performance.now() - began) * 3);
    for (const id of wanted) {
      if (performance.now() > deadline) break;
      this.#actors.set(id, this.#cast.add(doc.get(id) as LevelObject, doc.rankOf(id), liveliness));
      wanted.delete(id);
      this.#disordered = true;
    }
    if (this.#recastGhosts()) this.#disordered = true;
    if (wanted.size > 0) return false;
    if (this.#disordered) this.#cast.putInOrder([...this.#actors.values(), ...this.#ghosts.actors]);
    this.#disordered = false;
    return true;
  }

  #box(): Box {
    const { center, area, up } = this.#editor.viewport;
    return new Box().around(center.x, center.y * up, area.width / 2, area.height / 2);
  }

  /** Returns whether any was added. */
  #recastGhosts(): boolean {
    const objects = ghostsOf(this.#editor).value;
    const { actors, objects: old } = this.#ghosts;
    if (objects === old) return false;
    const follow =
      objects.length === old.length &&
      actors.every((actor, at) => this.#cast.tryMoving(actor, objects[at]));
    this.#ghosts.objects = objects;
    if (follow) return false;
    for (const actor of actors) this.#cast.remove(actor);
    const still = { animations: false, particles: false };
    this.#ghosts.actors = objects.map((object) =>
      this.#cast.add(object, Number.MAX_SAFE_INTEGER, still),
    );
    for (const actor of this.#ghosts.actors) this.#cast.fade(actor, GHOST);
    return true;
  }

  /** Returns whether any actor is lively. */
  #fade(): boolean {
    const { layers } = this.#editor;
    const preview = viewOptions.preview.value;
    const hidden = preview || viewOptions.hideInvisible.value ? 0 : HIDDEN;
    let lively = false;
    for (const actor of this.#actors.values()) {
      const { object } = actor;
      const focus = layers.shows(object) ? 1 : OTHER_LAYER;
      const opacity = focus * (object.hidden ? hidden : 1);
      this.#cast.fade(actor, opacity, preview ? 0 : opacity);
      lively ||= actor.lively;
    }
    return lively;
  }

  /** Art is painted for a camera's zoom of 1, so that is put near the scale in use. */
  #aimCamera(): void {
    const { center, size, scale, zoom, up } = this.#editor.viewport;
    const density = (scale / zoom) * (zoom > 2 ? 4 : 2);
    const camera = {
      x: center.x,
      y: center.y * up,
      width: size.width / density,
      height: size.height / density,
      zoom: scale / density,
    };
    Object.assign(this.world.resource(Camera), camera);
    Object.assign(this.world.resource(PreviousCamera), camera);
  }
}
