// All that triggers know of a game: its players, its playhead, a few events, and the scene's Camera.
import { component, event, resource, service } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { groupId, Transform } from 'tickwork/scene';

/** Marks the entity that triggers treat as a player. It needs a `Transform` too. */
export const Avatar = component(
  'Avatar',
  {
    player: { type: 'u8', default: 1, min: 1, max: 2 },
    width: { type: 'f64', default: 30, min: 0, doc: 'Of the upright box with which it touches.' },
    height: { type: 'f64', default: 30, min: 0 },
    action: { type: 'text', doc: 'The input action that is its button, if any.' },
    press: {
      type: 'enum',
      options: ['spent', 'unspent', 'claimed'],
      doc: 'A game that uses a press up sets `spent`, and should ignore one that is `claimed`.',
    },
  },
  { sparse: true, doc: 'The entity that triggers treat as a player.' },
);

/** The ways in which the playhead can travel. */
export const directions = ['right', 'left', 'up', 'down'] as const;

/** The point that fires position triggers as it passes them. */
export const Playhead = resource(
  'Playhead',
  {
    followsPlayer: { type: 'bool', default: true, doc: 'Otherwise the game sets x and y itself.' },
    x: 'f64',
    y: 'f64',
    direction: { type: 'enum', options: directions },
    lane: { type: 'u16', doc: 'Only triggers in this lane fire by position.' },
  },
  { doc: 'The point that fires position triggers as it passes them.' },
);

/** The game emits this for whatever an Event trigger may wait for, under names of its choosing. */
export const Happening = event('Happening', {
  name: 'text',
  player: Avatar.fields.player,
  material: { type: 'i32', doc: 'Of the surface involved, if any.' },
});

/** The game emits this when a player dies, for On Death triggers. */
export const AvatarDied = event('AvatarDied', { player: Avatar.fields.player });

/** An End trigger emits this. The game should finish the level. */
export const EndReached = event('EndReached', {
  x: { type: 'f64', doc: 'Where to draw the players to.' },
  y: 'f64',
  instant: { type: 'bool', doc: 'The players are not drawn there.' },
  noEffects: 'bool',
  silent: 'bool',
});

/** A Reset trigger emits this. The game should bring back what it has used up in the group. */
export const GroupReset = event('GroupReset', { group: groupId });

const Avatars = service('Avatars', (world) => world.query(Avatar, Transform));

/** The entity of player 1 or 2, or 0 while there is none. */
export function avatarOf(world: World, player: number): EntityId {
  for (const id of world.service(Avatars).entities) {
    if (world.columns(Avatar).player[world.rowOf(id, Avatar)] === player) return id;
  }
  return 0;
}

/** The input action that is a player's button, or '' if there is none. */
export function buttonOf(world: World, player: number): string {
  const id = avatarOf(world, player);
  if (id === 0) return '';
  return world.pool(Avatar, 'action')[world.columns(Avatar).action[world.rowOf(id, Avatar)]];
}
