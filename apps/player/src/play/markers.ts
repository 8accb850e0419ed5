import { plugin, service, system } from 'tickwork';
import { color, render, Renderer } from 'tickwork/render';
import type { Color, Pen } from 'tickwork/render';
import type { Point } from 'tickwork/scene';
import type { Checkpoints } from './checkpoints.ts';

/** A marker's half height, as a share of the camera's, since kits differ in their units. */
const SIZE = 0.035;
const OUTLINE = color(0x0c0b1d, { opacity: 0.8 });
const FILL = 0x5cf2a5;

/** The checkpoints that are drawn. */
export const Marked = service<Checkpoints>('Marked');

function drawDiamond(pen: Pen, { x, y }: Point, tall: number, fill: Color): void {
  const wide = tall * 0.65;
  pen.quad(x, y - tall, x + wide, y, x, y + tall, x - wide, y, fill);
}

const drawCheckpoints = system('drawCheckpoints', {
  stage: 'overlay',
  run({ world }) {
    const { world: pen, camera } = world.service(Renderer);
    const size = camera.height * SIZE;
    for (const { place } of world.service(Marked).list.value) {
      if (!place) continue;
      drawDiamond(pen, place, size, OUTLINE);
      drawDiamond(pen, place, size * 0.7, FILL);
    }
  },
});

/** Shows practice checkpoints in the level. */
export const markers = plugin('markers', { requires: [render], systems: [drawCheckpoints] });
