import { event, resource, service, system } from 'tickwork';
import type { Snapshot, World } from 'tickwork';
import { Attempt } from 'tickwork/level';
import { anchorGroup, Groups, Pose, Poses, spawnedGroup, Transform } from 'tickwork/scene';
import { Avatar, gameCause, nextAttempt, spawnGroup, trigger } from 'tickwork/triggers';
import { playerParts } from '../player/body.ts';
import { GROUND, Player } from '../player/components.ts';
import { Players } from '../player/players.ts';
import { letGo } from '../player/release.ts';

const CheckpointReached = event('CheckpointReached', {});

export const LastCheckpoint = resource(
  'LastCheckpoint',
  { id: 'u32', returning: { type: 'bool', doc: 'The player is put there in the next tick.' } },
  { doc: 'The last checkpoint that a platformer player reached.' },
);

const pose = new Pose();

export const checkpoint = trigger('checkpoint', {
  doc: 'In a platformer, the place and moment to which a death goes back.',
  fields: {
    group: { ...spawnedGroup, doc: 'Spawned when it is reached.' },
    respawnGroup: { ...spawnedGroup, doc: 'Spawned at each return.' },
    target: {
      ...anchorGroup,
      doc: 'The object at which the player returns. Otherwise the checkpoint.',
    },
    inPlace: { type: 'bool', doc: 'The player returns where it was.' },
  },
  fire({ group }, firing) {
    const { world, source } = firing;
    const { first } = world.service(Players);
    first.report('checkpoint');
    spawnGroup(group, firing);
    if (!first.settings.platformer) return;
    world.resource(LastCheckpoint).id = source;
    if (world.resource(Attempt).outcome === 'running') world.emit(CheckpointReached);
  },
});

export const respawn = system('respawn', {
  stage: 'input',
  after: ['pressBlocks'],
  before: ['readButtons'],
  query: [Player],
  writes: [...playerParts, LastCheckpoint, Transform, Avatar],
  run({ world }) {
    const last = world.resource(LastCheckpoint);
    if (!last.returning) return;
    last.returning = false;
    const roster = world.service(Players);
    const { first } = roster;
    const { respawnGroup, target, inPlace } = world.get(last.id, checkpoint);
    const place = world.service(Groups).anchorOf(target) || last.id;
    if (!inPlace) {
      const { x, y } = world.service(Poses).read(place, pose);
      first.state.x = Math.fround(x);
      first.state.y = Math.fround(y + GROUND);
    }
    letGo(first);
    first.leaveGround();
    first.state.velocity = first.state.walk = first.buttons.steering = 0;
    roster.publishJump(first);
    first.report('checkpointRespawn');
    spawnGroup(respawnGroup, gameCause(world));
  },
});

/** The moment at which the last checkpoint was reached. Going back past it forgets it. */
export const CheckpointMoment = service('CheckpointMoment', (world) => {
  const kept: { snapshot?: Snapshot | undefined } = {};
  world.on(CheckpointReached, () => (kept.snapshot = world.snapshot()));
  world.onRestore(() => {
    if (world.tick < (kept.snapshot?.tick ?? 0)) kept.snapshot = undefined;
  });
  return kept;
});

/** Starts the next attempt: after a death, from the last checkpoint if there is one. */
export function restart(world: World, start: Snapshot): void {
  const { snapshot } = world.service(CheckpointMoment);
  if (!snapshot || world.resource(Attempt).outcome !== 'died') return nextAttempt(world, start);
  nextAttempt(world, snapshot);
  world.setResource(LastCheckpoint, { ...world.resource(LastCheckpoint), returning: true });
}
