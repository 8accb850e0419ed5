// Joins dash's rules to the events by which triggers know a game.
import { system, withDefaults } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { Attempt } from 'tickwork/level';
import { Groups, Hidden } from 'tickwork/scene';
import { Avatar, AvatarDied, Collected, EndReached, GroupReset } from 'tickwork/triggers';
import { kindOf } from './catalogue/catalogue.ts';
import { actionOf } from './controls.ts';
import { report } from './happenings.ts';
import { Died } from './player/body.ts';
import { Collider, Course, Player, Usable } from './player/components.ts';

const BUTTONS = [
  ['jumpPush', 'jumpRelease'],
  ['leftPush', 'leftRelease'],
  ['rightPush', 'rightRelease'],
] as const;

const SPENT = Avatar.fields.press.options.indexOf('spent');
const UNSPENT = Avatar.fields.press.options.indexOf('unspent');

/** Whether a Player Touch block has taken a player's present press for itself. */
export function isPressClaimed(world: World, player: EntityId): boolean {
  const press = world.columns(Avatar).press[world.rowOf(player, Avatar)];
  return Avatar.fields.press.options[press] === 'claimed';
}

const reportButtons = system('reportButtons', {
  stage: 'input',
  run({ world, input, resource }) {
    if (resource(Attempt).outcome !== 'running') return;
    for (let player = 1; player <= 2; player++) {
      for (let button = 0; button < BUTTONS.length; button++) {
        const action = actionOf(button + 1, player) as string;
        if (input.pressed(action)) report(world, BUTTONS[button][0], player);
        if (input.released(action)) report(world, BUTTONS[button][1], player);
      }
    }
  },
});

const reportPlayers = system('reportPlayers', {
  stage: 'react',
  before: ['watchDeaths', 'followInsiders'],
  query: [Player, Avatar],
  writes: [Avatar],
  run({ world, entities, columns, events }) {
    if (events(Died).length > 0) world.emit(AvatarDied);
    const { press } = columns(Avatar);
    for (const id of entities) {
      const row = world.rowOf(id, Avatar);
      const spent = !columns(Player).pressUnspent[world.rowOf(id, Player)];
      if (spent && press[row] === UNSPENT) press[row] = SPENT;
    }
  },
});

/** What can be used again after a Reset, apart from coins: breakable blocks and checkpoints. */
const RENEWABLE = new Set([143, 2063]);

function renew(world: World, id: EntityId): void {
  if (!world.has(id, Usable) || !world.has(id, Collider)) return;
  const kind = kindOf(world.get(id, Collider).kind);
  const isCoin = kind.category === 'coin';
  if (!isCoin && !RENEWABLE.has(kind.id)) return;
  // A coin that is put back no longer counts, or it could be collected without end.
  if (isCoin && world.get(id, Usable).usedAt >= 0) world.resource(Course).coins--;
  world.set(id, Usable, withDefaults(Usable.fields, {}));
  world.remove(id, Hidden);
}

const obeyTriggers = system('obeyTriggers', {
  stage: 'end',
  writes: [Attempt, Course, Usable],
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

export const hostSystems = [reportButtons, reportPlayers, obeyTriggers];
