import { system } from 'tickwork';
import type { EntityId, Values, World } from 'tickwork';
import { Groups, Transform } from 'tickwork/scene';
import { Action, firePassed, Playhead, TriggerState } from 'tickwork/triggers';
import { aimCamera } from '../camera.ts';
import { StartPosition } from '../catalogue/start-position.ts';
import { GROUND, Player } from '../player/components.ts';
import { Corridor, placeCorridor } from '../player/corridor.ts';
import { spawnPlayer, startDual } from '../player/dual.ts';
import { Players } from '../player/players.ts';
import { LevelSettings } from '../settings.ts';
import type { startFields } from '../settings.ts';
import { pointPlayhead } from '../triggers/rotate-gameplay.ts';

/** The start position in use, or 0. */
function chooseStart(world: World): EntityId {
  const { x } = world.columns(Transform);
  const orderOf = (id: EntityId): number => world.get(id, StartPosition).order;
  const candidates = world
    .query(StartPosition)
    .entities.filter((id) => !world.get(id, StartPosition).disabled);
  return candidates.toSorted((a, b) => orderOf(b) - orderOf(a) || x[b] - x[a])[0] ?? 0;
}

export function placePlayers(world: World): void {
  const roster = world.service(Players);
  const { first } = roster;
  const { course, settings } = first;
  const start = chooseStart(world);
  const marker = start || world.service(Groups).anchorOf(settings.spawnGroup);
  const place = marker === 0 ? undefined : world.get(marker, Transform);
  const form: Values<typeof startFields> = start === 0 ? settings : world.get(start, StartPosition);
  const { mode, speed, mini, upsideDown, reversed, sideways, mirrored } = form;
  const [x, y] = [place && (start || settings.platformer) ? place.x : 0, place?.y ?? 15];

  Object.assign(course, { first: spawnPlayer(first), speed, nextSpeed: speed, mirrored });
  world.set(course.first, Player, { mode, mini, upsideDown, reversed, sideways });
  world.set(course.first, Player, { x: Math.fround(x), y: Math.fround(y + GROUND) });
  first.attach(course.first);
  first.state.canJump = first.state.onGround = marker === 0 && !upsideDown;
  roster.publish(first);
  if (form.dual) startDual(world);
  world.resource(Corridor).anchor = y;
  placeCorridor(first);

  const playhead = world.resource(Playhead);
  playhead.followsPlayer = !settings.platformer;
  if (start !== 0) playhead.lane = world.get(start, StartPosition).lane;
  pointPlayhead(world, reversed);
  aimCamera(world);
}

/** What triggers behind a start position began is as far on as running from them would make it. */
function catchUp(world: World): void {
  const { state, runVelocity } = world.service(Players).first;
  const { source, elapsed } = world.columns(Action);
  const { x } = world.columns(Transform);
  for (const id of world.query(Action).entities) {
    const row = world.rowOf(id, Action);
    const distance = state.x - Math.max(0, x[source[row]]);
    if (distance > 0) elapsed[row] += distance / (runVelocity * 60 || 1);
  }
}

/** The triggers behind the start fire before anything moves. */
export const openLevel = system('openLevel', {
  stage: 'start',
  query: [Player],
  writes: [Playhead, TriggerState, Action],
  run({ world, resource }) {
    if (world.tick > 0) return;
    firePassed(world);
    world.flush();
    if (!resource(LevelSettings).platformer) catchUp(world);
  },
});
