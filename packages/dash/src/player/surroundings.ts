import { math, service } from 'tickwork';
import type { Columns, EntityId, World } from 'tickwork';
import { Box, Pose, Poses, SpatialIndex } from 'tickwork/scene';
import type { IdList, PoseReader } from 'tickwork/scene';
import { roles } from '../catalogue/kind.ts';
import type { Role } from '../catalogue/kind.ts';
import { Collider } from './components.ts';

/** Landing moves the player, so the search reaches a little beyond its box. */
const MARGIN = 16;

/** The colliders around a player, looked at one at a time. */
export class Surroundings {
  /** Of the collider last looked at. */
  readonly pose = new Pose();
  readonly box = new Box();
  readonly #world: World;
  readonly #poses: PoseReader;
  readonly #colliders: Columns<typeof Collider.fields>;
  readonly #index: SpatialIndex;
  readonly #reach = new Box();

  constructor(world: World) {
    const colliders = world.columns(Collider);
    this.#world = world;
    this.#poses = world.service(Poses);
    this.#colliders = colliders;
    this.#index = new SpatialIndex(world, {
      component: Collider,
      halfWidth: (id) =>
        colliders.halfWidth[this.#row(id)] + Math.abs(colliders.offsetX[this.#row(id)]),
      halfHeight: (id) => colliders.halfHeight[this.#row(id)],
    });
  }

  /** In the order of the level's file. */
  near(x: number, y: number, half: number): IdList {
    return this.#index.search(this.#reach.around(x, y, half + MARGIN, half + MARGIN)).ascending();
  }

  roleOf(id: EntityId): Role {
    return roles[this.#colliders.role[this.#row(id)]];
  }

  kindOf(id: EntityId): number {
    return this.#colliders.kind[this.#row(id)];
  }

  /** Fills `pose` and `box` for a collider. */
  look(id: EntityId): this {
    const row = this.#row(id);
    const { halfWidth, halfHeight, offsetX } = this.#colliders;
    const pose = this.#poses.read(id, this.pose);
    pose.x += pose.a * offsetX[row];
    pose.y += pose.b * offsetX[row];
    this.box.enclose(pose, halfWidth[row], halfHeight[row]);
    return this;
  }

  touches(id: EntityId, player: Box): boolean {
    if (!this.look(id).box.overlaps(player)) return false;
    const row = this.#row(id);
    if (!this.#colliders.round[row]) return true;
    const { x, y, a, b, c, d } = this.pose;
    const radius = this.#colliders.halfWidth[row] * Math.max(math.hypot(a, b), math.hypot(c, d));
    const nearestX = math.clamp(x, player.left, player.right);
    const nearestY = math.clamp(y, player.bottom, player.top);
    return math.hypot(nearestX - x, nearestY - y) <= radius;
  }

  #row(id: EntityId): number {
    return this.#world.rowOf(id, Collider);
  }
}

export const Nearby = service('Nearby', (world) => new Surroundings(world));
