import { system } from 'tickwork';
import type { World } from 'tickwork';
import { Renderer } from 'tickwork/render';
import { Paint } from 'tickwork/scene';
import { specialChannels } from '../channels.ts';
import { scatter, shadeOf } from './paints.ts';

const { background } = specialChannels;

/** A row of peaks. `pace` is how fast it passes, where the level's is 1. */
interface Range {
  readonly pace: number;
  readonly spacing: number;
  readonly lowest: number;
  readonly highest: number;
  readonly brightness: number;
}

const RANGES: readonly Range[] = [
  { pace: 0.08, spacing: 150, lowest: 90, highest: 210, brightness: 0.8 },
  { pace: 0.2, spacing: 110, lowest: 30, highest: 120, brightness: 0.66 },
];

/** The camera's y at rest, from which the ranges sink as it climbs. */
const RESTING_Y = 70;
/** How far below the ground a range's feet reach. */
const FEET = 160;
/** Bounds the work when the camera is zoomed far out. */
const MOST_PEAKS = 64;

const top = new Paint();
const bottom = new Paint();

/** Each peak has a lit and a shaded face, and fades into the haze at its feet. */
function drawRange(world: World, { pace, spacing, lowest, highest, brightness }: Range): void {
  const { world: pen, camera } = world.service(Renderer);
  const shiftX = camera.x * (1 - pace);
  const base = (camera.y - RESTING_Y) * (1 - pace) - FEET;
  const reach = Math.min(
    (pen.box.right - pen.box.left) / 2 + highest + FEET,
    (MOST_PEAKS * spacing) / 2,
  );
  const first = Math.floor((camera.x * pace - reach) / spacing);
  shadeOf(world, background, 1, bottom);
  for (let i = first; i < first + (2 * reach) / spacing + 1; i++) {
    const x = shiftX + (i + scatter(i + spacing) * 0.6) * spacing;
    const height = FEET + lowest + scatter(i * 7 + spacing) * (highest - lowest);
    const y = base + height;
    shadeOf(world, background, brightness, top);
    pen.quad(x, y, x, y, x - height, base, x + height * 0.2, base, top, top, bottom, bottom);
    shadeOf(world, background, brightness * 0.86, top);
    pen.quad(x, y, x, y, x + height * 0.2, base, x + height, base, top, top, bottom, bottom);
  }
}

/** The sky, and ranges of peaks that pass more slowly than the level. */
export const drawBackdrop = system('drawBackdrop', {
  stage: 'background',
  run({ world }) {
    const { screen } = world.service(Renderer);
    const { box } = screen;
    shadeOf(world, background, 1.12, bottom);
    shadeOf(world, background, 0.56, top);
    screen.rect(box.left, box.bottom, box.right - box.left, box.top - box.bottom, bottom, top);
    for (const range of RANGES) drawRange(world, range);
  },
});
