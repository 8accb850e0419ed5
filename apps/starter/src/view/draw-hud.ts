import { system } from 'tickwork';
import { Attempt } from 'tickwork/level';
import { color, Renderer } from 'tickwork/render';
import { Score } from '../state.ts';

export const HINT = 'Fly with the arrows, a drag or a stick.\nSwing the ball into the drones.';

const GOLD = 0xffc83c;
const veil = color(0x070814, { opacity: 0.7 });

export const drawHud = system('drawHud', {
  stage: 'overlay',
  run({ world, resource }) {
    const { screen } = world.service(Renderer);
    const { left, right, top, bottom } = screen.box;
    const { points, lives, combo, sinceEnd } = resource(Score);
    const { outcome, progress } = resource(Attempt);

    screen.rect(left, top - 2, (right - left) * progress, 2, GOLD);
    screen.text(String(points), left + 14, top - 24, { size: 30, align: 'left' });
    if (combo > 1) screen.text(`×${combo}`, left + 14, top - 50, { align: 'left', color: GOLD });
    for (let life = 1; life <= lives; life++) {
      screen.imageIn('ship', right - 8 - life * 22, top - 32, 16, 16);
    }
    if (points === 0 && outcome === 'running') screen.text(HINT, 0, -132, { size: 14 });
    if (outcome === 'running') return;

    screen.rect(left, bottom, right - left, top - bottom, veil);
    screen.text(outcome === 'finished' ? 'ALL CLEAR' : 'WRECKED', 0, 30, { size: 56 });
    screen.text(`${points} points`, 0, -15, { color: GOLD });
    if (sinceEnd > 1) screen.text('Press Space or tap to play again', 0, -55, { size: 14 });
  },
});
