import type { EntityId, World } from 'tickwork';
import { Groups, Pose, Poses, SpatialIndex, Transform } from 'tickwork/scene';
import type { Point } from 'tickwork/scene';
import { Trigger, Triggers } from 'tickwork/triggers';
import { colors } from '../colors.ts';
import type { Chain } from '../triggers/firing-log.ts';
import { targetsOf } from '../triggers/references.ts';
import type { Sketch } from './sketch.ts';

/** More would be too dense to read. */
const MOST_TRIGGERS = 150;
const MOST_ARROWS_EACH = 6;
const MOST_ARROWS_WHEN_SELECTED = 200;
const HALF_MARKER = 15;

/** Draws triggers, with arrows to the members of the groups that they act on. */
export class Links {
  readonly #world: World;
  #index: SpatialIndex | undefined;

  constructor(world: World) {
    this.#world = world;
  }

  drawInView(sketch: Sketch): void {
    const half = (): number => HALF_MARKER;
    this.#index ??= new SpatialIndex(this.#world, {
      component: Trigger,
      halfWidth: half,
      halfHeight: half,
    });
    const { ids, length } = this.#index.search(sketch.view).ascending();
    const shown = Array.from(ids.slice(0, Math.min(length, MOST_TRIGGERS)));
    for (const id of shown) this.#drawArrows(sketch, id, MOST_ARROWS_EACH, `${colors.violet}b3`);
    for (const id of shown) {
      const name = this.#world.service(Triggers).typeOf(id)?.name ?? '';
      sketch.label(name, this.#placeOf(id), colors.violet);
    }
  }

  drawSelected(sketch: Sketch, id: EntityId): void {
    this.#drawArrows(sketch, id, MOST_ARROWS_WHEN_SELECTED, colors.text);
  }

  drawChain(sketch: Sketch, { firings }: Chain): void {
    const steps = firings.filter(({ trigger }) => this.#world.has(trigger, Transform)).toReversed();
    const places = steps.map(({ trigger }) => this.#placeOf(trigger));
    places.slice(1).forEach((place, index) => sketch.arrow(places[index], place, colors.gold, 2));
    steps.forEach(({ type }, index) => sketch.label(type, places[index], colors.gold));
  }

  #drawArrows(sketch: Sketch, trigger: EntityId, most: number, color: string): void {
    const world = this.#world;
    for (const { kind, id } of targetsOf(world, trigger)) {
      if (kind !== 'group') continue;
      const members = world.service(Groups).membersOf(Number(id));
      const stride = Math.ceil(members.length / most);
      for (let i = 0; i < members.length; i += stride) {
        if (!world.has(members[i], Transform)) continue;
        sketch.arrow(this.#placeOf(trigger), this.#placeOf(members[i]), color, 1);
      }
    }
  }

  #placeOf(id: EntityId): Point {
    return this.#world.service(Poses).read(id, new Pose());
  }
}
