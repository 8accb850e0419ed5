import { resource, service, system } from 'tickwork';
import { SpritePainter } from 'tickwork/scene';
import type { PaintEffect } from 'tickwork/scene';
import { Avatar } from '../engine/host.ts';
import { trigger } from '../engine/trigger.ts';

/** What triggers have said of how the players look. Trails and ambience are the game's to draw. */
export const PlayerLooks = resource(
  'PlayerLooks',
  {
    hidePlayer1: 'bool',
    hidePlayer2: 'bool',
    trail: { type: 'bool', doc: 'The players leave after-images.' },
    ambience: { type: 'bool', default: true, doc: 'Specks drift through the air round them.' },
  },
  { cosmetic: true, doc: 'What triggers have said of how the players look.' },
);

const Hiding = service('Hiding', (world): PaintEffect => {
  const looks = world.resource(PlayerLooks);
  const avatars = world.columns(Avatar);
  return (id, _part, paint) => {
    const row = world.rowOf(id, Avatar);
    if (row < 0) return;
    if (avatars.player[row] === 1 ? looks.hidePlayer1 : looks.hidePlayer2) paint.opacity = 0;
  };
});

const hidePlayers = system('hidePlayers', {
  stage: 'animate',
  run({ world }) {
    const { hidePlayer1, hidePlayer2 } = world.resource(PlayerLooks);
    world.service(SpritePainter).use(world.service(Hiding), hidePlayer1 || hidePlayer2);
  },
});

const on = { type: 'bool', default: true } as const;

/** Shows or hides the players. */
export const showPlayer = trigger('showPlayer', {
  doc: 'Shows or hides both players. They play on as before.',
  fields: { on },
  systems: [hidePlayers],
  fire(values, { world }) {
    const looks = world.resource(PlayerLooks);
    looks.hidePlayer1 = looks.hidePlayer2 = !values.on;
  },
});

/** Switches the players' after-images. */
export const playerTrail = trigger('playerTrail', {
  doc: 'Switches the after-images that the players leave, which show even while they are hidden.',
  fields: { on },
  fire: (values, { world }) => void (world.resource(PlayerLooks).trail = values.on),
});

/** Switches the specks in the air. */
export const ambience = trigger('ambience', {
  doc: 'Switches the specks that drift through the air, in a game that has them.',
  fields: { on },
  fire: (values, { world }) => void (world.resource(PlayerLooks).ambience = values.on),
});
