import { service, system } from 'tickwork';
import type { Values, World } from 'tickwork';
import { Background, Middleground, Paint, Palette, Pose } from 'tickwork/scene';
import { Renderer } from '../renderer.ts';

/** Along each axis. It bounds the work when the camera is zoomed far out. */
const MOST_TILES = 48;

const pose = new Pose();
const base = new Paint();
const detail = new Paint();

/** Every other row is upside down, so that any image meets itself without a seam. */
function drawBackdrop(
  world: World,
  backdrop: Values<typeof Background.fields>,
  fills: boolean,
): void {
  const renderer = world.service(Renderer);
  const { world: pen, camera } = renderer;
  const { style, channel, detailChannel, speedX, speedY, x, y } = backdrop;
  const image = `${fills ? 'background' : 'middleground'} ${style}`;
  const { width, height } = renderer.sizeOf(image);
  if (width === 0) return;
  const palette = world.service(Palette);
  base.copy(palette.of(channel) as Paint);
  detail.copy(palette.of(detailChannel) as Paint);

  const { left, right, bottom, top } = pen.box;
  const originX = x + camera.x * (1 - speedX);
  const originY = y + camera.y * (1 - speedY);
  const firstColumn = Math.round((left - originX) / width);
  const lastColumn = Math.min(Math.round((right - originX) / width), firstColumn + MOST_TILES);
  const firstRow = fills ? Math.round((bottom - originY) / height) : 0;
  const lastRow = fills ? Math.min(Math.round((top - originY) / height), firstRow + MOST_TILES) : 0;
  for (let row = 0; row <= lastRow - firstRow; row++) {
    pose.y = originY + (firstRow + row) * height;
    pose.d = (firstRow + row) % 2 === 0 ? 1 : -1;
    for (let column = 0; column <= lastColumn - firstColumn; column++) {
      pose.x = originX + (firstColumn + column) * width;
      pen.image(image, pose, base, detail);
    }
  }
  const foot = originY - height / 2;
  if (!fills && foot > bottom) pen.rect(left, bottom, right - left, foot - bottom, base);
}

const Backdrops = service('Backdrops', (world) =>
  [world.resource(Background), world.resource(Middleground)].map((state, index) => ({
    state,
    draw: () => drawBackdrop(world, state, index === 0),
  })),
);

export const drawBackdrops = system('drawBackdrops', {
  stage: 'background',
  run({ world }) {
    for (const { state, draw } of world.service(Backdrops)) {
      if (state.style !== 0 && !state.hidden) world.service(Renderer).atLayer(state.layer, draw);
    }
  },
});
