import { service } from 'tickwork';
import type { Columns, World } from 'tickwork';
import { Interpolated, Transform } from 'tickwork/scene';
import { Avatar } from 'tickwork/triggers';
import { Body } from './body.ts';
import { GROUND } from './components.ts';

/** The handles on a world's players. */
export class Roster {
  readonly first: Body;
  readonly second: Body;
  readonly #alone: readonly Body[];
  readonly #both: readonly Body[];
  readonly #transforms: Columns<typeof Transform.fields>;
  readonly #avatars: Columns<typeof Avatar.fields>;

  constructor(world: World) {
    const [first, second] = [new Body(world, 1), new Body(world, 2)];
    this.first = second.other = first;
    this.second = first.other = second;
    this.#alone = [first];
    this.#both = [first, second];
    this.#transforms = world.columns(Transform);
    this.#avatars = world.columns(Avatar);
    world.onRestore(() => {
      const { course } = first;
      if (course.first !== 0) first.attach(course.first);
      if (course.second !== 0) second.attach(course.second);
    });
  }

  /** Those that are in play. */
  get active(): readonly Body[] {
    return this.first.course.dual ? this.#both : this.#alone;
  }

  /** Shows triggers, the camera and the view where a player now is. */
  publish(body: Body): void {
    const { id, state, world } = body;
    this.#transforms.x[id] = state.x;
    this.#transforms.y[id] = state.y - GROUND;
    this.#transforms.rotation[id] = state.rotation;
    body.measure();
    const row = world.rowOf(id, Avatar);
    this.#avatars.width[row] = this.#avatars.height[row] = body.halfSize * 2;
  }

  /** As `publish`, after a jump that frames should not blend. */
  publishJump(body: Body): void {
    const { world, id } = body;
    this.publish(body);
    world.columns(Interpolated).known[world.rowOf(id, Interpolated)] = 0;
  }
}

export const Players = service('Players', (world) => new Roster(world));
