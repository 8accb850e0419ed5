import { math, service, system } from 'tickwork';
import { Renderer } from 'tickwork/render';
import { sceneX, sceneY, TILE_SIZE } from '../board/scene-space.ts';
import { Grid, SCREEN, Screen } from '../board/state.ts';
import { leadOf } from '../rules/steer.ts';
import { boardOf } from '../rules/the-board.ts';
import { placeOf } from './actors.ts';
import { Bursts } from './bursts.ts';
import { Taste } from './taste.ts';

/** The picture, in the screen pen's units: the board, the bar under it, and room for an app's clock above. */
export const LAYOUT = {
  width: SCREEN.width * TILE_SIZE,
  board: SCREEN.height * TILE_SIZE,
  bar: 40,
  headroom: 34,
} as const;

/** How far the board's middle lies above the picture's. */
export const RAISE = (LAYOUT.bar - LAYOUT.headroom) / 2;

/** The seconds in which a glide covers two thirds of its way. */
const GLIDE = 0.07;

/** The top left corner of what is shown, in tiles. It is NaN after a jump in time. */
const Shown = service('TilesShown', (world) => {
  const shown = { left: Number.NaN, top: 0 };
  world.onRestore(() => (shown.left = Number.NaN));
  return shown;
});

const lead = { x: 0, y: 0 };

/** A level that is smaller than the screen lies in its middle. */
function within(start: number, size: number, levelSize: number): number {
  return levelSize < size ? (levelSize - size) / 2 : math.clamp(start, 0, levelSize - size);
}

/** Shows the screen that the rules have chosen, and glides there if the level likes that. */
export const aimCamera = system('aimCamera', {
  stage: 'clear',
  after: ['beginFrame'],
  run({ world, resource, alpha, dt }) {
    const { calm } = world.service(Taste);
    const { follow, left, top } = resource(Screen);
    const { width, height } = resource(Grid);
    const followed = follow === 'smooth' ? leadOf(boardOf(world)) : undefined;
    if (followed) placeOf(followed, alpha, lead);
    const goalLeft = within(followed ? lead.x - SCREEN.width / 2 : left, SCREEN.width, width);
    const goalTop = within(followed ? lead.y - SCREEN.height / 2 : top, SCREEN.height, height);

    const shown = world.service(Shown);
    const cuts = calm || follow === 'flip' || Number.isNaN(shown.left);
    const remaining = Math.exp(-dt / GLIDE);
    shown.left = cuts ? goalLeft : math.lerp(goalLeft, shown.left, remaining);
    shown.top = cuts ? goalTop : math.lerp(goalTop, shown.top, remaining);

    const shake = calm ? 0 : world.service(Bursts).shake;
    world.service(Renderer).look({
      x: sceneX(shown.left + SCREEN.width / 2 + shake * (Math.random() - 0.5)),
      y: sceneY(shown.top + SCREEN.height / 2 + shake * (Math.random() - 0.5)) - RAISE,
      width: LAYOUT.width,
      height: LAYOUT.board + LAYOUT.bar + LAYOUT.headroom,
    });
  },
});
