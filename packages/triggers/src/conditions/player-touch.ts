import { component, system } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { Groups } from 'tickwork/scene';
import { causeOf } from '../engine/action.ts';
import { activateGroup, spawnGroup } from '../engine/dispatcher.ts';
import { Avatar, avatarOf, buttonOf } from '../engine/host.ts';
import { listener } from '../engine/listener.ts';
import { switchFields } from '../engine/outcomes.ts';
import { fireByTouch, lastTouched } from '../engine/touch.ts';
import { trigger } from '../engine/trigger.ts';
import type { TriggerType } from '../engine/trigger.ts';

const fields = {
  ...switchFields,
  spawnOnly: { type: 'bool', doc: 'Spawns the group without switching it.' },
  claim: {
    type: 'bool',
    doc: 'The press does nothing else, and must begin inside. Otherwise one held unspent counts.',
  },
  once: { type: 'bool', doc: 'Only the first press works.' },
} as const;

const InsideBlock = listener('InsideBlock', {
  doc: 'A player inside a Player Touch block, which is waiting for a press.',
  fields: { ...fields, player: 'u8', block: 'u32' },
  key: ({ player }, row) => player[row],
});

const BlockUsed = component(
  'BlockUsed',
  {},
  { sparse: true, doc: 'A Player Touch block that works no more.' },
);

const { options: PRESSES } = Avatar.fields.press;
const UNSPENT = PRESSES.indexOf('unspent');
const SPENT = PRESSES.indexOf('spent');

function press(world: World, id: EntityId, avatar: EntityId): void {
  const { group, activate, spawnOnly, claim, once, block } = world.get(id, InsideBlock);
  const cause = causeOf(world, id);
  world.set(avatar, Avatar, { press: claim ? 'claimed' : 'spent' });
  if (once) world.addNow(block, BlockUsed);
  if (spawnOnly) spawnGroup(group, cause);
  else activateGroup(group, activate, cause);
}

/** A press goes to the block that the player entered first. */
function offerPress(world: World, avatar: EntityId, player: number, fresh: boolean): void {
  const { claim, block } = world.columns(InsideBlock);
  for (const id of InsideBlock.filedUnder(world, player)) {
    const row = world.rowOf(id, InsideBlock);
    if (!InsideBlock.isListening(world, id) || (claim[row] && !fresh)) continue;
    if (world.has(block[row], BlockUsed) || !world.service(Groups).isActive(block[row])) continue;
    return press(world, id, avatar);
  }
}

const pressBlocks = system('pressBlocks', {
  stage: 'input',
  query: [Avatar],
  writes: [Avatar],
  run({ world, entities, columns, input }) {
    if (world.countOf(playerTouch) === 0) return;
    for (const avatar of entities) {
      const row = world.rowOf(avatar, Avatar);
      const player = columns(Avatar).player[row];
      const button = buttonOf(world, player);
      if (button === '') continue;
      if (input.pressed(button)) {
        columns(Avatar).press[row] = UNSPENT;
        offerPress(world, avatar, player, true);
      } else if (!input.held(button)) columns(Avatar).press[row] = SPENT;
    }
  },
});

const followInsiders = system('followInsiders', {
  stage: 'react',
  after: [fireByTouch],
  query: [InsideBlock],
  writes: [InsideBlock, Avatar],
  run({ world, entities, columns }) {
    for (const id of entities) {
      const row = world.rowOf(id, InsideBlock);
      const { block, player } = columns(InsideBlock);
      if (lastTouched(world, block[row], player[row]) < world.tick) world.destroy(id);
    }
    for (let player = 1; player <= 2; player++) {
      const avatar = avatarOf(world, player);
      const unspent =
        avatar !== 0 && columns(Avatar).press[world.rowOf(avatar, Avatar)] === UNSPENT;
      if (unspent) offerPress(world, avatar, player, false);
    }
  },
});

/** A block that switches a group when a player inside it presses. */
export const playerTouch: TriggerType<typeof fields> = trigger('playerTouch', {
  doc: 'A block that switches a group when a player inside it presses. Each press works one block.',
  fields,
  activation: { by: 'touch', multi: true, shared: false },
  systems: [pressBlocks, followInsiders],
  fire(values, firing) {
    InsideBlock.start(firing, { ...values, player: firing.player, block: firing.source });
  },
});
