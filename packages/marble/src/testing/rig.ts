import type { Entity, EventType, Fields, Values, World } from 'tickwork';
import { Attempt } from 'tickwork/level';
import type { Level, LevelObject } from 'tickwork/level';
import { marbleApi } from '../api/api.ts';
import { marble } from '../kit.ts';
import { Ball } from '../state/balls.ts';
import { Standing, TICK_RATE } from '../state/game.ts';
import { Position } from '../state/things.ts';
import { Terrain } from '../terrain/terrain.ts';

/** A level of 32 by 32 harmless cells at height 0, whose player starts in the middle of cell (10, 10). */
export function flatLevel(objects: LevelObject[] = [], settings: Level['settings'] = {}): Level {
  return {
    kit: 'marble',
    name: 'Test',
    settings: { width: 32, depth: 32, floor: 0, floorKills: false, ...settings },
    channels: [],
    objects: [{ type: 'start', x: 10.5, y: 10.5 }, ...objects],
  };
}

/** A marble world, with shortcuts for tests. */
export function rigOf(world: World) {
  const api = marbleApi(world);
  const player = api.player();
  const rig = {
    world,
    api,
    player,
    terrain: world.service(Terrain),
    standing: world.resource(Standing),
    attempt: world.resource(Attempt),
    /** A ball's position and state. */
    ball: (ball: Entity = player) => ({ ...world.get(ball, Position), ...world.get(ball, Ball) }),
    run: (seconds: number) => world.step(Math.round(seconds * TICK_RATE)),
    /** Steps until something holds, and gives the seconds that took: infinite if it never did. */
    until(done: () => unknown, most = 30): number {
      const start = world.time;
      while (!done()) {
        if (world.time - start >= most) return Infinity;
        world.step();
      }
      return world.time - start;
    },
    /** Seconds until the player dies. */
    survives: (most = 30): number => rig.until(() => rig.attempt.outcome === 'died', most),
    /** Steers by the compass, with the camera as it starts. */
    steer(east: number, north: number): void {
      world.setInput('x', (east - north) * Math.SQRT1_2);
      world.setInput('y', -(east + north) * Math.SQRT1_2);
    },
    /** Sets a ball rolling. */
    roll(vx: number, vy = 0, ball: Entity = player): void {
      world.set(ball, Ball, { vx, vy, spinX: vx, spinY: vy });
    },
    /** A list that fills with the events of a type. */
    heard<F extends Fields>(type: EventType<F>): Values<F>[] {
      const events: Values<F>[] = [];
      world.on(type, (values) => events.push(values));
      return events;
    },
  };
  return rig;
}

export type Rig = ReturnType<typeof rigOf>;

/** Starts a flat level. */
export async function flat(
  objects: LevelObject[] = [],
  settings: Level['settings'] = {},
): Promise<Rig> {
  return rigOf(await marble.start(flatLevel(objects, settings)));
}
