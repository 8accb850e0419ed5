import { math, system } from 'tickwork';
import { Renderer } from 'tickwork/render';
import { Paint } from 'tickwork/scene';
import { darkened } from '../rules/color.ts';
import { backgroundColor, SHADE } from '../rules/colors.ts';
import { Rules, sidesOf } from '../rules/state.ts';
import { Style } from '../rules/style.ts';
import { TURN } from '../rules/units.ts';
import { dip } from './ink.ts';
import { Taste } from './taste.ts';

const paint = new Paint();

/** Draws one sector for each side. */
export const drawBackground = system('drawBackground', {
  stage: 'background',
  run({ world, resource }) {
    const pen = world.service(Renderer).world;
    const { backgroundRadius: radius, backgroundRotation } = resource(Style);
    const sides = sidesOf(world);
    const span = TURN / sides;
    const hasOddOne = sides % 2 === 1 && resource(Rules).darkenUnevenSector;
    for (let side = 0; side < sides; side++) {
      const color = backgroundColor(world, side, !world.service(Taste).calm);
      dip(paint, hasOddOne && side === sides - 1 ? darkened(color, SHADE) : color);
      const from = backgroundRotation * math.DEGREE + (side - 0.5) * span;
      const x = radius * Math.cos(from + span);
      const y = radius * Math.sin(from + span);
      pen.quad(0, 0, radius * Math.cos(from), radius * Math.sin(from), x, y, x, y, paint);
    }
  },
});
