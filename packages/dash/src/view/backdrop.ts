import { system } from 'tickwork';
import { Renderer } from 'tickwork/render';
import { Paint } from 'tickwork/scene';
import { specialChannels } from '../channels.ts';
import { shadeOf } from './paints.ts';

const top = new Paint();
const bottom = new Paint();

/** The sky, over which the background's pattern lies. */
export const drawBackdrop = system('drawBackdrop', {
  stage: 'background',
  run({ world }) {
    const { screen } = world.service(Renderer);
    const { box } = screen;
    shadeOf(world, specialChannels.background, 1.08, bottom);
    shadeOf(world, specialChannels.background, 0.62, top);
    screen.rect(box.left, box.bottom, box.right - box.left, box.top - box.bottom, bottom, top);
  },
});
