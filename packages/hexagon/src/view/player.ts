import { math, service, system } from 'tickwork';
import { Renderer } from 'tickwork/render';
import { Paint } from 'tickwork/scene';
import { pureHue } from '../rules/color.ts';
import { isRunning } from '../rules/logic.ts';
import { Lens, Palette, Player, Pulse, Rules } from '../rules/state.ts';
import { Aftermath } from './aftermath.ts';
import { dip } from './ink.ts';
import { Outlines } from './outlines.ts';
import { Shapes } from './shapes.ts';
import { Taste } from './taste.ts';

/** Seconds that the trail lags by, the pieces that it is drawn in, and its greatest width. */
const TRAIL_LAG = 0.07;
const TRAIL_PIECES = 8;
const TRAIL_WIDTH = 7;

/** Seconds for which rings spread from a hit, and how far. */
const BURST_TIME = 0.8;
const BURST_RADIUS = 70;
const BURST_RINGS = 3;

const paint = new Paint();
const fainter = new Paint();
const ring = new Shapes();

const Trail = service('Trail', () => ({ tail: 0 }));

/** Draws a streak along the orbit behind a player who is turning. */
export const drawTrail = system('drawTrail', {
  stage: 'draw',
  run({ world, resource, dt }) {
    const trail = world.service(Trail);
    const { angle } = world.service(Outlines).pose;
    const hasJumped = !(Math.abs(angle - trail.tail) < 2);
    trail.tail = hasJumped ? angle : math.lerp(angle, trail.tail, Math.exp(-dt / TRAIL_LAG));
    if (!resource(Lens).trail || world.service(Taste).flat) return;
    const pen = world.service(Renderer).world;
    const { radius } = resource(Pulse);
    const color = resource(Palette).player;
    for (let piece = 0; piece < TRAIL_PIECES; piece++) {
      const far = piece / TRAIL_PIECES;
      const near = (piece + 1) / TRAIL_PIECES;
      const from = math.lerp(trail.tail, angle, far);
      const to = math.lerp(trail.tail, angle, near);
      // prettier-ignore
      pen.line(
        radius * Math.cos(from), radius * Math.sin(from), radius * Math.cos(to), radius * Math.sin(to),
        TRAIL_WIDTH * near, dip(fainter, color, far / 2), dip(paint, color, near / 2),
      );
    }
  },
});

/** Draws the player, which glows from red to yellow while it can swap. */
export const drawPlayer = system('drawPlayer', {
  stage: 'draw',
  run({ world, resource }) {
    const canSwap = resource(Rules).swapEnabled && resource(Player).swapCooldown <= 0;
    const glow = world.service(Taste).calm ? 1 : Math.sin(world.time * 12);
    const color = canSwap && isRunning(world) ? pureHue(30 + 25 * glow) : resource(Palette).player;
    world.service(Outlines).player.draw(world.service(Renderer).world, dip(paint, color));
  },
});

/** Draws rings that spread from where a wall struck. */
export const drawBurst = system('drawBurst', {
  stage: 'draw',
  run({ world, resource }) {
    const age = world.service(Aftermath).sinceHit / BURST_TIME;
    if (age >= 1) return;
    const { x, y } = resource(Player);
    for (let index = 0; index < BURST_RINGS; index++) {
      const radius = 10 + (BURST_RADIUS * (1 - (1 - age) ** 3) * (index + 1)) / BURST_RINGS;
      ring.count = 0;
      ring.addRing(6, radius, radius + 1 + 5 * (1 - age), x, y);
      ring.draw(world.service(Renderer).world, dip(paint, pureHue(index * 24), 1 - age));
    }
  },
});
