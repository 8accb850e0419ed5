// Joins dash's rules to the events by which triggers know a game.
import { system } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { Attempt } from 'tickwork/level';
import { Groups, Hidden } from 'tickwork/scene';
import { Avatar, Collected, EndReached, GroupReset, TriggerState } from 'tickwork/triggers';
import { kindOf } from './catalogue/catalogue.ts';
import { Usable } from './gadgets/components.ts';
import { report } from './happenings.ts';
import { Broken, Collider } from './player/collision/components.ts';
import { Buttons, Course, Player } from './player/components.ts';
import { checkpoint } from './triggers/checkpoint.ts';

const SPENT = Avatar.fields.press.options.indexOf('spent');
const UNSPENT = Avatar.fields.press.options.indexOf('unspent');

/** Whether a Player Touch block has taken a player's present press for itself. */
export function isPressClaimed(world: World, player: EntityId): boolean {
  const press = world.columns(Avatar).press[world.rowOf(player, Avatar)];
  return Avatar.fields.press.options[press] === 'claimed';
}

const reportPlayers = system('reportPlayers', {
  stage: 'react',
  before: ['followInsiders'],
  query: [Player, Avatar],
  writes: [Avatar],
  run({ world, entities, columns }) {
    const { press } = columns(Avatar);
    for (const id of entities) {
      const row = world.rowOf(id, Avatar);
      const spent = !columns(Buttons).unspent[world.rowOf(id, Buttons)];
      if (spent && press[row] === UNSPENT) press[row] = SPENT;
    }
  },
});

/** A Reset brings back coins, breakable blocks and checkpoints. */
function renew(world: World, id: EntityId): void {
  if (world.has(id, checkpoint)) world.set(id, TriggerState, { spent: 0 });
  if (world.has(id, Broken)) world.remove(id, Broken, Hidden);
  const isCoin =
    world.has(id, Collider) && kindOf(world.get(id, Collider).kind).category === 'coin';
  if (!isCoin || world.get(id, Usable).usedAt < 0) return;
  // A coin that is put back no longer counts, or it could be collected without end.
  world.resource(Course).coins--;
  world.set(id, Usable, { usedAt: -1, usedBy1: -1, usedBy2: -1 });
  world.remove(id, Hidden);
}

const obeyTriggers = system('obeyTriggers', {
  stage: 'end',
  writes: [Attempt, Course, Usable, TriggerState],
  run({ world, events, resource }) {
    for (const { player } of events(Collected)) report(world, 'pickupItem', player || 1);
    for (const { group } of events(GroupReset)) {
      for (const id of world.service(Groups).membersOf(group)) renew(world, id);
    }
    const attempt = resource(Attempt);
    if (attempt.outcome !== 'running' || events(EndReached).length === 0) return;
    attempt.outcome = 'finished';
    attempt.progress = 1;
  },
});

export const hostSystems = [reportPlayers, obeyTriggers];
