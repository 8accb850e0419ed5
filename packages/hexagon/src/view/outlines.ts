import { math, service, system } from 'tickwork';
import type { World } from 'tickwork';
import { CustomWall } from '../rules/custom-walls.ts';
import { isRunning } from '../rules/logic.ts';
import { Player, Pulse, sidesOf } from '../rules/state.ts';
import { FRAMES_PER_SECOND } from '../rules/units.ts';
import { moveWalls, Wall } from '../rules/walls.ts';
import { Shapes } from './shapes.ts';

/** The centre's radius as a part of the orbit's, and the width of its border. */
const CAP = 0.75;
const BORDER = 5;

/** From the player's point to its tip, and to its wings when it is not focused and when it is. */
const TIP = 7.3;
const WING = 11.8;
const FOCUSED_WING = 7.3;
const WING_ANGLE = 100 * math.DEGREE;
const LEAN = 20 * math.DEGREE;

/** How quickly the player's shape follows the controls, in parts a second. */
const EASING = 22;

/** The field's shapes in this frame. */
export const Outlines = service('Outlines', () => ({
  walls: new Shapes(),
  customWalls: new Shapes(),
  cap: new Shapes(),
  border: new Shapes(),
  player: new Shapes(),
  /** The player's angle between ticks, and how far it is focused and leaning. */
  pose: { angle: 0, focus: 0, lean: 0 },
}));

function backed(x: number, y: number, distance: number): number {
  return 1 + distance / Math.max(Math.hypot(x, y), 1);
}

/** `behind` is the part of a tick by which the frame is earlier than the world. */
function outlineWalls(world: World, shapes: Shapes, behind: number): void {
  const { x0, y0, x1, y1, x2, y2, x3, y3, speed } = world.columns(Wall);
  const step = (behind * world.tunablesOf(moveWalls).speed * FRAMES_PER_SECOND) / world.tickRate;
  for (const id of world.query(Wall).entities) {
    const a = backed(x0[id], y0[id], speed[id] * step);
    const b = backed(x2[id], y2[id], speed[id] * step);
    // prettier-ignore
    shapes.add(
      x0[id] * a, y0[id] * a, x1[id] * a, y1[id] * a,
      x2[id] * b, y2[id] * b, x3[id] * b, y3[id] * b,
    );
  }
}

function outlineCustomWalls(world: World, shapes: Shapes): void {
  const { x0, y0, x1, y1, x2, y2, x3, y3 } = world.columns(CustomWall);
  for (const id of world.query(CustomWall).entities) {
    shapes.add(x0[id], y0[id], x1[id], y1[id], x2[id], y2[id], x3[id], y3[id]);
  }
}

function outlinePlayer(world: World, shapes: Shapes): void {
  const { angle, focus, lean } = world.service(Outlines).pose;
  const { radius } = world.resource(Pulse);
  const x = radius * Math.cos(angle);
  const y = radius * Math.sin(angle);
  const facing = angle + lean * LEAN;
  const wing = math.lerp(WING, FOCUSED_WING, focus);
  const tipX = x + TIP * Math.cos(facing);
  const tipY = y + TIP * Math.sin(facing);
  // prettier-ignore
  shapes.add(
    x + wing * Math.cos(facing - WING_ANGLE), y + wing * Math.sin(facing - WING_ANGLE),
    x + wing * Math.cos(facing + WING_ANGLE), y + wing * Math.sin(facing + WING_ANGLE),
    tipX, tipY, tipX, tipY,
  );
}

/** Works out this frame's shapes. */
export const outlineField = system('outlineField', {
  stage: 'animate',
  run({ world, resource, alpha, dt }) {
    const { walls, customWalls, cap, border, player, pose } = world.service(Outlines);
    walls.count = customWalls.count = cap.count = border.count = player.count = 0;
    const behind = isRunning(world) ? 1 - alpha : 0;
    const { angle, lastAngle, held, focused } = resource(Player);
    // A swap is not seen half way.
    pose.angle = Math.abs(angle - lastAngle) < 1 ? math.lerp(angle, lastAngle, behind) : angle;
    const easing = 1 - Math.exp(-EASING * dt);
    pose.focus = math.lerp(pose.focus, Number(focused), easing);
    pose.lean = math.lerp(pose.lean, held, easing);

    outlineWalls(world, walls, behind);
    outlineCustomWalls(world, customWalls);
    outlinePlayer(world, player);
    const radius = resource(Pulse).radius * CAP;
    cap.addRing(sidesOf(world), 0, radius);
    border.addRing(sidesOf(world), radius, radius + BORDER);
  },
});
