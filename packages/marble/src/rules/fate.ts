import { system } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { Attempt } from 'tickwork/level';
import { Ball, Marble, Mods } from '../state/balls.ts';
import { Callbacks } from '../state/callbacks.ts';
import { Awarded, Effect, Perished, Standing, Track } from '../state/game.ts';
import type { Cause, EffectKind } from '../state/game.ts';
import { Bounty, Position, Power } from '../state/things.ts';

/** The id of the player's ball. */
export function playerOf(world: World): EntityId {
  return world.holderOf(0, Marble);
}

/** Whether the player is alive and has not finished. */
export function isPlaying(world: World): boolean {
  return world.resource(Attempt).outcome === 'running';
}

/** Announces something to hear or see where an object is. */
export function show(world: World, kind: EffectKind, id: EntityId, strength = 1): void {
  const { x, y, z } = world.columns(Position);
  world.emit(Effect, { kind, subject: world.entityOf(id), x: x[id], y: y[id], z: z[id], strength });
}

/** Takes an object out of play. It is not destroyed, since a script may still ask about it. */
export function retire(world: World, id: EntityId): void {
  world.columns(Power).on[id] = 0;
  world.setEnabled(id, false);
}

/** Changes the score, which never falls below 0. */
export function addScore(world: World, points: number): number {
  const standing = world.resource(Standing);
  return (standing.score = Math.max(0, standing.score + points));
}

/** Pays an object's bounty, and calls what waits for its death. */
export function collect(world: World, id: EntityId): void {
  const bounty = world.columns(Bounty);
  const points = Math.trunc(bounty.points[id]) + 0;
  const seconds = Math.trunc(bounty.seconds[id]) + 0;
  addScore(world, points);
  world.resource(Standing).timeLeft += seconds;
  if (points || seconds) world.emit(Awarded, { subject: world.entityOf(id), points, seconds });
  world.service(Callbacks).notify(id, 'death');
}

/** Ends the level as won. */
export function finish(world: World): void {
  Object.assign(world.resource(Attempt), { outcome: 'finished', progress: 1 });
  show(world, 'finish', playerOf(world));
}

/** Lets the player's health recover, and holds the settings of dying. */
export const mortality = system('mortality', {
  stage: 'start',
  writes: [Standing],
  tunables: {
    invincible: { value: false, doc: 'Nothing kills the player.' },
    recovery: { value: 0.4, min: 0, max: 10, doc: 'Health regained in a second.' },
  },
  run({ resource, tunables, dt }) {
    const standing = resource(Standing);
    standing.health = Math.min(1, standing.health + tunables.recovery * dt);
  },
});

/** Kills a ball, if it can die. Returns whether it is now out of play. */
export function kill(world: World, id: EntityId, cause: Cause): boolean {
  const { on } = world.columns(Power);
  const isPlayer = id === playerOf(world);
  // A script can switch the player off, and its time must still be able to run out.
  const spared = isPlayer ? !isPlaying(world) || world.tunablesOf(mortality).invincible : !on[id];
  if (spared) return !on[id];
  world.emit(Perished, { subject: world.entityOf(id), cause });
  collect(world, id);
  on[id] = 0;
  if (!isPlayer) retire(world, id);
  else if (world.resource(Track).bonus) finish(world);
  else {
    const standing = world.resource(Standing);
    standing.lives--;
    standing.deadFor = standing.health = 0;
    world.resource(Attempt).outcome = 'died';
  }
  return true;
}

const GLASS_IMPACT = 1.5;
/** The share of the crash limit above which an impact makes a ball dizzy. */
const DIZZYING = { plain: 0.6, sprung: 0.9 };
const SHORTEST_DAZE = 3;

/** An impact, which may make a ball dizzy or break it. Returns whether it is now out of play. */
export function crash(world: World, id: EntityId, speed: number): boolean {
  const { glass, jump, dizzy } = world.columns(Mods);
  const share = (glass[id] ? speed * GLASS_IMPACT : speed) / world.columns(Ball).crashLimit[id];
  if (id === playerOf(world)) {
    const standing = world.resource(Standing);
    standing.health = Math.max(0, Math.min(standing.health, 1 - share));
  }
  if (share > 1) return kill(world, id, 'crash');
  if (share > (jump[id] ? DIZZYING.sprung : DIZZYING.plain) && dizzy[id] >= 0) {
    dizzy[id] = Math.max(dizzy[id], SHORTEST_DAZE + world.resource(Track).difficulty);
  }
  return false;
}
