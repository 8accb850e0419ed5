import { service, system } from 'tickwork';
import type { EntityId, System, Values, World } from 'tickwork';
import { Pose, Poses, SpritePainter } from 'tickwork/scene';
import type { ColorPart, Paint, PaintEffect } from 'tickwork/scene';
import { Action } from '../engine/action.ts';
import type { ActionKind } from '../engine/action.ts';
import { Formations } from '../transforms/formation.ts';
import type { Formation } from '../transforms/formation.ts';
import { Falloff } from './falloff.ts';
import type { Area, areaFields } from './falloff.ts';

const pose = new Pose();

/** One area that colours, as it stands in this frame. */
export class Wash<V> {
  readonly area: V;
  readonly #world: World;
  readonly #formation: Formation;
  readonly #falloff: Falloff;

  constructor(world: World, area: V) {
    this.area = area;
    this.#world = world;
    this.#formation = world.service(Formations).of(area as Area);
    this.#falloff = new Falloff().aim(world, area as Area);
  }

  /** As `Falloff.measure`, or Infinity for an object that is not the area's. */
  measure(id: EntityId): number {
    const leader = this.#formation.leaderOf.get(id);
    if (leader === undefined) return Infinity;
    const spared =
      id === leader && (this.area as Area).spareLeaders && this.#formation.clusters.has(id);
    return spared
      ? Infinity
      : this.#falloff.measure(leader, this.#world.service(Poses).read(leader, pose));
  }
}

/** Colours one sprite by all the areas of a kind, which come in the order in which they act. */
type Colorist<V> = (
  washes: readonly Wash<V>[],
  id: EntityId,
  part: ColorPart,
  paint: Paint,
  world: World,
) => void;

/**
 * The frame system for a kind of area that colours. It hands the painter an effect while any is
 * running, so ticks pay nothing, and frames pay only for the sprites that they draw.
 */
export function paintAreas<F extends typeof areaFields>(
  name: string,
  kind: ActionKind<F>,
  color: Colorist<Values<F>>,
): System {
  const Easels = service(`${name} effect`, (world) => {
    const washes: Wash<Values<F>>[] = [];
    const effect: PaintEffect = (id, part, paint) => color(washes, id, part, paint, world);
    return { washes, effect };
  });

  return system(name, {
    stage: 'animate',
    run({ world, columns }) {
      const { washes, effect } = world.service(Easels);
      const { paused } = columns(Action);
      washes.length = 0;
      for (const id of kind.oldestFirst(world)) {
        if (!paused[world.rowOf(id, Action)]) washes.push(new Wash(world, world.get(id, kind)));
      }
      world.service(SpritePainter).use(effect, washes.length > 0);
    },
  });
}
