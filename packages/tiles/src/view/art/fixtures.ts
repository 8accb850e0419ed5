// Items that are part of the ground.
import { box, disc, EDGE, GO, GOLD, shade, square, star, STEEL, STOP } from './brush.ts';
import type { Brush } from './brush.ts';
import { all, looping, readDirection, readOn, readOpening, readVariant } from './design.ts';
import type { Design, Designs, Paint, Read } from './design.ts';
import { paintCracks, paintSkull, unseen } from './emblems.ts';

function flat(paint: Paint, read?: Read): Design {
  return { paint, read, isFlat: true };
}

function uneven(isHill: boolean): Design {
  return flat((b, _, { preset }) => {
    const radius = preset.has('tiny') ? 9 : 15;
    const [near, far] = isHill ? ['#ffffffa0', '#00000090'] : ['#000000b0', '#ffffff80'];
    b.fill(
      disc(0, 0, radius),
      b.ramp(-radius * 0.7, -radius * 0.7, radius * 0.7, radius * 0.7, near, '#80808020', far),
    );
    b.glow(
      0,
      0,
      radius * 0.8,
      ...(isHill ? ['#ffffff50', '#ffffff00'] : ['#00000070', '#00000000']),
    );
    b.line(disc(0, 0, radius), '#00000040', 0.7);
  });
}

function paintWhirl(b: Brush, phase: number, color: string): void {
  b.glow(0, 0, 14, '#000000', shade(color, -0.7), shade(color, -0.3));
  b.turned(phase * 90, () => b.around(4, () => b.line('M1.5 0Q8 -3 7 -11', color, 1.4)));
}

function stain(color: string): Design {
  return flat((b) => {
    for (let blot = 0; blot < 12; blot++)
      b.fill(disc(b.random(-8, 8), b.random(-8, 8), b.random(2, 6)), color);
  });
}

const FLAME = 'M0 13C-13 12 -11 1 -6 -5Q-5 0 -3 0Q-4 -9 2 -14Q2 -7 7 -3C12 3 11 12 0 13z';

/** How hollows, triggers, hazards and the like are drawn. */
export const fixtureDesigns: Designs = {
  hollow: uneven(false),
  hill: uneven(true),
  strip: {
    read: readDirection,
    paint: (b, { direction }) =>
      b.facing(direction, () =>
        b.shape(box(-17, -5.5, 34, 11), '#b08a55').line('M-16 0h32', '#00000030'),
      ),
  },
  crack: flat(
    (b, { variant }) =>
      variant < 4 ? paintCracks(b, variant) : paintCracks(b, 3).fill(star(7, 13, 7), '#050409'),
    ({ state, variant }, look) => void (look.variant = state === 'breaking' ? 4 : variant),
  ),
  debris: flat((b) => paintCracks(b, 3).fill(star(7, 15, 9), '#050409')),
  springboard: flat(
    (b, { isOn }) =>
      b
        .shape(square(11, 3), isOn ? '#d8ffe2' : '#4fae78')
        .line('M-6 0l6 -6l6 6M-6 6l6 -6l6 6', '#ffffff', 1.8),
    readOn,
  ),
  'it-death': flat((b) => b.shape(star(10, 14, 10), '#7a1e28').at(0, 0, 0.8, () => paintSkull(b))),
  'it-booze-broken': flat((b) =>
    b.around(5, (index) => b.shape(`M3 ${index - 2}l7 -3l2 5z`, '#3f9a55')),
  ),
  'it-abyss': unseen(disc(0, 0, 7), '#ff8f8f'),
  wormhole: flat(
    (b, { phase, isOn }) => paintWhirl(b, phase, isOn ? '#c58aff' : '#8a84a8'),
    all(readOn, looping(0.7)),
  ),
  vortex: flat((b, { phase }) => {
    b.shape(disc(0, 0, 14), '#6f7d92').around(6, () => b.line('M0 0Q8 -2 11 -8', EDGE, 0.8));
    if (phase > 0) b.at(0, 0, phase * 0.85, () => paintWhirl(b, 0, '#5fe0f0'));
  }, readOpening),
  magnet: {
    read: readOn,
    paint(b, { isOn }) {
      if (isOn) b.glow(0, 0, 16, '#7ad0ffc0', '#7ad0ff00');
      b.rod('M-6 7V-2a6 6 0 0 1 12 0V7', isOn ? STOP : '#8a5a5a', 5).line(
        'M-6 6v2M6 6v2',
        '#e6edf5',
        5,
      );
    },
  },
  blockerSlot: flat((b) => b.line(square(12.5, 2), '#d9a92f', 2).shape(disc(0, 0, 5), '#4a4f5e')),
  landmine: flat((b) =>
    b
      .around(8, () => b.rod('M6 0h3', '#59633f', 1.2))
      .ball(0, 0, 6.5, '#59633f')
      .fill(disc(0, 0, 2), STOP),
  ),
  explosion: flat((b) => b.glow(0, 0, 16, '#ffffff', '#ffd35a', '#ff5a1e00')),
  'it-burnable': unseen('M0 7q-8 -3 0 -14q8 11 0 14', '#ffb26a'),
  'it-burnable_oil': stain('#1c162890'),
  'it-burnable_ash': stain('#38343470'),
  'it-burnable_fireproof': stain('#eef6ff60'),
  'it-squashed': stain('#c22a4080'),
  flame: flat((b, { phase }) => {
    const sway = Math.sin(phase * 2 * Math.PI);
    b.glow(0, 2, 16, '#ff9b2fa0', '#ff5a1e00').turned(sway * 7, () =>
      b.fill(FLAME, b.ramp(0, -14, 0, 13, '#ff3d1e', '#ff9b2f')),
    );
    b.at(0, 5, 0.5, () => b.turned(-sway * 12, () => b.fill(FLAME, '#fff0a0')));
  }, looping(0.6)),
  trigger: flat((b, { isOn }) => {
    b.shape(square(11.5, 3), '#3a4050').shape(square(isOn ? 8 : 9, 2.5), isOn ? '#6d7888' : STEEL);
    b.line(disc(0, 0, 4), isOn ? GO : shade(STOP, -0.1), 2);
  }, readOn),
  sensor: unseen(`${disc(0, 0, 2)}${disc(0, 0, 7)}`),
  relay: unseen('M-7 0h14l-4 -4m4 4l-4 4'),
  'bridgeWorker floorChanger': unseen('M-7 4q7 -12 14 0'),
  cross: flat((b) => b.line('M-8 -8L8 8M8 -8L-8 8', '#2a2634', 2.2)),
  shogunDot: flat(
    (b, { variant, isOn }) => {
      for (let ring = 0; ring < variant; ring++)
        b.line(disc(0, 0, 4 + ring * 4.2), EDGE, 2.4).line(
          disc(0, 0, 4 + ring * 4.2),
          isOn ? GO : GOLD,
          1.1,
        );
    },
    all(readVariant, readOn),
  ),
};
