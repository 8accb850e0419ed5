import { math, system } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { Attempt } from 'tickwork/level';
import { Ball, Marble, Mods, Underfoot } from '../state/balls.ts';
import { Callbacks } from '../state/callbacks.ts';
import { Focus, Outlook, Standing, Track } from '../state/game.ts';
import { Position, Power } from '../state/things.ts';
import { Terrain } from '../terrain/terrain.ts';
import { isPlaying, kill, playerOf, show } from './fate.ts';

/** Puts a ball on the ground at a place. It keeps its speed. */
export function setDown(world: World, id: EntityId, x: number, y: number): void {
  const floor = world.service(Terrain).heightAt(x, y);
  world.set(id, Position, { x, y, z: floor + world.columns(Ball).radius[id] });
  world.set(id, Ball, { floor, piped: false });
}

/** Puts the player at the start, at rest. */
export function placePlayer(world: World): void {
  const id = playerOf(world);
  const { startX, startY } = world.resource(Track);
  setDown(world, id, startX, startY);
  world.set(id, Ball, { vx: 0, vy: 0, vz: 0, spinX: 0, spinY: 0, sink: 0, grounded: true });
  for (const column of Object.values(world.columns(Underfoot))) column[id] = 0;
  Object.assign(world.resource(Focus), world.get(id, Position));
}

/** Announces the player in the first tick, and brings it back after a death while lives last. */
export const spawnPlayer = system('spawnPlayer', {
  stage: 'start',
  query: [Marble],
  writes: [Attempt, Standing, Position, Ball, Underfoot, Mods, Power, Focus],
  tunables: { delay: { value: 1, min: 0, max: 10, unit: 'seconds' } },
  run({ world, entities, columns, resource, tunables, dt }) {
    const id = entities[0];
    if (world.tick > 0) {
      const standing = resource(Standing);
      if (resource(Attempt).outcome !== 'died' || standing.lives <= 0) return;
      standing.deadFor += dt;
      if (standing.deadFor < tunables.delay) return;
      resource(Attempt).outcome = 'running';
      standing.oxygen = standing.health = 1;
      columns(Mods).dizzy[id] = 0;
      columns(Power).on[id] = 1;
      placePlayer(world);
    }
    show(world, 'spawn', id);
    const callbacks = world.service(Callbacks);
    callbacks.notify(id, 'spawn');
    // At once, since a script may have to make the start safe again.
    callbacks.run();
  },
});

/** Turns the input, which is in the directions of the screen, into steering and jumps. */
export const steerPlayer = system('steerPlayer', {
  stage: 'input',
  query: [Marble],
  writes: [Ball],
  tunables: {
    acceleration: { value: 3.5, min: 0, max: 20, doc: 'On easy. Each difficulty takes 0.25 off.' },
    gentleness: { value: 0.5, min: 0, max: 1, doc: 'What is left of it while steering gently.' },
    jumpSpeed: { value: 3, min: 0, max: 20, doc: 'Times 1.2 on easy, down to 1 on hard.' },
    sprungJumpSpeed: { value: 5, min: 0, max: 20, doc: 'The same with the jump mod.' },
  },
  run({ world, entities, columns, resource, tunables, input }) {
    const id = entities[0];
    const { driveX, driveY, acceleration, leap } = columns(Ball);
    const { difficulty, jump } = resource(Track);
    driveX[id] = driveY[id] = 0;
    if (!isPlaying(world)) return;
    acceleration[id] = tunables.acceleration - 0.25 * difficulty;

    const right = math.clamp(input.value('x'), -1e6, 1e6);
    const up = -math.clamp(input.value('y'), -1e6, 1e6);
    if (right !== 0 || up !== 0) {
      const share = input.held('gentle') ? tunables.gentleness : 1;
      const scale = (share * Math.SQRT2) / Math.max(1, math.hypot(right, up));
      const bearing = ((resource(Outlook).turn + 0.5) * Math.PI) / 2;
      const east = math.sin(bearing) * scale;
      const north = math.cos(bearing) * scale;
      driveX[id] = up * east + right * north;
      driveY[id] = up * north - right * east;
    }
    if (input.held('jump') || input.pressed('jump')) {
      const base = columns(Mods).jump[id] ? tunables.sprungJumpSpeed : tunables.jumpSpeed;
      leap[id] = base * (1.2 - 0.1 * difficulty) * jump;
    }
    if (input.pressed('giveUp')) kill(world, id, 'giveUp');
  },
});

/** Counts whole seconds down, and kills at 0. */
export const runClock = system('runClock', {
  stage: 'update',
  query: [Marble],
  writes: [Standing],
  tunables: { warning: { value: 15, min: 0, max: 60, unit: 'seconds' } },
  run({ world, entities, resource, tunables, dt }) {
    const standing = resource(Standing);
    if (!standing.timed || !isPlaying(world)) return;
    standing.second += dt;
    if (standing.second > 1 - dt / 2) {
      standing.second = 0;
      standing.timeLeft = Math.max(0, standing.timeLeft - 1);
      if (standing.timeLeft < tunables.warning) show(world, 'timeWarning', entities[0]);
    }
    if (standing.timeLeft < 1) kill(world, entities[0], 'time');
  },
});

/** Drains the player's oxygen under water, and refills it above. */
export const breathe = system('breathe', {
  stage: 'update',
  query: [Marble],
  writes: [Standing],
  tunables: {
    breath: { value: 12, min: 5, max: 60, unit: 'seconds', doc: 'Each difficulty takes 2 off.' },
    refill: { value: 4, min: 0.1, max: 60, unit: 'seconds' },
  },
  run({ world, entities, columns, resource, tunables, dt }) {
    if (!isPlaying(world)) return;
    const id = entities[0];
    const { x, y, z } = columns(Position);
    const { radius, piped } = columns(Ball);
    const terrain = world.service(Terrain);
    const standing = resource(Standing);
    const { difficulty, oxygen } = resource(Track);
    // Under the ground there is water everywhere, but not in a pipe that runs there.
    const submerged =
      terrain.waterAt(x[id], y[id]) > z[id] + 0.75 * radius[id] &&
      !(piped[id] && z[id] < terrain.heightAt(x[id], y[id]));
    const seconds = submerged ? 2 * difficulty - tunables.breath : tunables.refill;
    standing.oxygen = math.clamp(standing.oxygen + dt / seconds / Math.max(oxygen, dt), 0, 1);
    if (standing.oxygen === 0) kill(world, id, 'drown');
  },
});
