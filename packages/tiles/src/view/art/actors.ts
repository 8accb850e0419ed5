import { disc, EDGE, GOLD, star, STEEL, STOP } from './brush.ts';
import { looping } from './design.ts';
import type { Designs, Paint } from './design.ts';

const ball: Paint = (b, _, { preset }) => {
  const radius = 32 * Number(preset.get('radius'));
  // The black marble's pale rim keeps it in sight over an abyss.
  if (preset.has('whiteball')) b.ball(0, 0, radius, '#f2f2f6');
  else b.ball(0, 0, radius, '#1e1e2a', '#d5daea');
};

/** How everything that rolls is drawn, at the size at which it collides. */
export const actorDesigns: Designs = {
  'marble smallBall': ball,
  killerBall(b, look, kind) {
    ball(b, look, kind);
    b.line(disc(0, 0, 3.4), STOP, 1.2);
  },
  'ac-rotor': {
    read: looping(0.25),
    paint: (b, { phase }) =>
      b
        .turned(phase * 90, () =>
          b.around(4, () => b.shape('M0 -3Q7 -8 11.5 -1Q6 -2 2 3z', '#e6edf5')),
        )
        .ball(0, 0, 4, STOP),
  },
  'ac-top': {
    read: looping(0.3),
    paint: (b, { phase }) =>
      b
        .turned(phase * 120, () =>
          b.shape(star(6, 9.5, 7), GOLD).around(3, () => b.fill('M0 0L7 -3v6z', STOP)),
        )
        .ball(0, 0, 2.4, STEEL),
  },
  horse(b) {
    b.ball(0, 0, 12, '#9a6a3c').rod('M-4.5 6Q-9 -6 0 -6T4.5 6', STEEL, 2.6);
  },
  bug(b) {
    b.line('M-8 -4L8 4M-8 4L8 -4M-8.5 0h17', EDGE)
      .ball(0, 0, 6, '#6cc850')
      .line('M0 -5.5v11', EDGE, 0.8);
  },
  cannonball: (b) => b.ball(0, 0, 7, '#6a5a50'),
};
