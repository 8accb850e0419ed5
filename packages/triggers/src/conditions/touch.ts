import { system } from 'tickwork';
import type { EntityId, Input, World } from 'tickwork';
import { groupId, Groups } from 'tickwork/scene';
import { causeOf } from '../engine/action.ts';
import { activateGroup } from '../engine/dispatcher.ts';
import { buttonOf } from '../engine/host.ts';
import { TriggerRules } from '../engine/limits.ts';
import { listener } from '../engine/listener.ts';
import { trigger } from '../engine/trigger.ts';

const fields = {
  group: { ...groupId, use: 'switch', doc: 'It is spawned whenever it is switched on.' },
  mode: { type: 'enum', options: ['flip', 'on', 'off'], doc: 'What a press does to the group.' },
  hold: { type: 'bool', doc: 'A release does the opposite.' },
  player: { type: 'u8', max: 2, doc: "Only this player's button counts. 0 is either." },
  dual: {
    type: 'bool',
    doc: "Takes player 2's button for itself: only that counts, and it no longer moves the player.",
  },
} as const;

const ButtonWatch = listener('ButtonWatch', {
  doc: 'A Touch trigger waiting for a button.',
  fields,
});

function answer(world: World, id: EntityId, player: number, down: boolean): void {
  const watch = world.get(id, ButtonWatch);
  if (watch.dual && player !== 2) return;
  if (watch.player !== 0 && watch.player !== player) return;
  if (!down && !watch.hold) return;
  const { group, mode } = watch;
  const on = mode === 'flip' ? !world.service(Groups).isEnabled(group) : (mode === 'on') === down;
  activateGroup(group, on, causeOf(world, id));
}

function announce(world: World, player: number, down: boolean): void {
  for (const id of ButtonWatch.oldestFirst(world)) {
    if (ButtonWatch.isListening(world, id)) answer(world, id, player, down);
  }
}

/** A button can go both ways within one tick. The way that it ended comes last. */
function follow(world: World, input: Input, player: number, button: string): void {
  if (button === '') return;
  const held = input.held(button);
  if (held && input.released(button)) announce(world, player, false);
  if (input.pressed(button)) announce(world, player, true);
  if (!held && input.released(button)) announce(world, player, false);
}

const watchButtons = system('watchButtons', {
  stage: 'update',
  query: [ButtonWatch],
  run({ world, input, resource }) {
    const first = buttonOf(world, 1);
    const second = buttonOf(world, 2);
    const hasOwn = second !== '' && second !== first;
    follow(world, input, 1, first);
    follow(world, input, 2, hasOwn ? second : resource(TriggerRules).secondButton);
  },
});

/** Whether a `dual` Touch trigger has player 2's button, which the game should then ignore. */
export function isSecondButtonTaken(world: World): boolean {
  const { dual } = world.columns(ButtonWatch);
  for (const id of ButtonWatch.oldestFirst(world)) {
    if (dual[world.rowOf(id, ButtonWatch)] && ButtonWatch.isListening(world, id)) return true;
  }
  return false;
}

/** Switches a group whenever a player's button is pressed. */
export const touch = trigger('touch', {
  doc: "From now until it is stopped, switches a group whenever a player's button is pressed.",
  fields,
  systems: [watchButtons],
  fire: (values, firing) => void ButtonWatch.start(firing, values),
});
