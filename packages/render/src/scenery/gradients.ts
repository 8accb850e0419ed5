import { math, service, system } from 'tickwork';
import type { World } from 'tickwork';
import {
  Box,
  Gradients,
  Groups,
  Paint,
  Palette,
  Pose,
  Poses,
  SpritePainter,
  Transform,
} from 'tickwork/scene';
import type { Gradient, HsvShift } from 'tickwork/scene';
import { Renderer } from '../renderer.ts';

/** Round the edge from the bottom left: where each is in a square, and its group in corner mode. */
const corners = (
  [
    [-1, -1, 'top'],
    [1, -1, 'bottom'],
    [1, 1, 'right'],
    [-1, 1, 'left'],
  ] as const
).map(([across, up, group]) => ({ across, up, group, x: 0, y: 0, paint: new Paint() }));

const pose = new Pose();
const bounds = new Box();
const start = new Paint();
const end = new Paint();

/** Where the object that stands for a group is. The next call reuses the result. */
function anchorOf(world: World, group: number, alpha: number): Pose | undefined {
  const groups = world.service(Groups);
  const id = group === 0 ? 0 : groups.anchorOf(group) || (groups.membersOf(group)[0] ?? 0);
  if (id === 0 || world.rowOf(id, Transform) < 0) return undefined;
  return world.service(Poses).readBlended(id, pose, alpha);
}

/** Returns false if the gradient is out of view. */
function placeCorners(world: World, gradient: Gradient, alpha: number): boolean {
  const { box } = world.service(Renderer).world;
  bounds.around(0, 0, -Infinity, -Infinity);
  for (const corner of corners) {
    const side = corner.across < 0 ? 'left' : 'right';
    const level = corner.up < 0 ? 'bottom' : 'top';
    corner.x =
      anchorOf(world, gradient[gradient.corners ? corner.group : side], alpha)?.x ?? box[side];
    corner.y =
      anchorOf(world, gradient[gradient.corners ? corner.group : level], alpha)?.y ?? box[level];
    bounds.left = Math.min(bounds.left, corner.x);
    bounds.right = Math.max(bounds.right, corner.x);
    bounds.bottom = Math.min(bounds.bottom, corner.y);
    bounds.top = Math.max(bounds.top, corner.y);
  }
  // An edge that the screen's own has passed would otherwise turn the gradient inside out.
  const [first, , last] = corners;
  const passedX = first.x > last.x && (gradient.left === 0 || gradient.right === 0);
  const passedY = first.y > last.y && (gradient.top === 0 || gradient.bottom === 0);
  return (gradient.corners || !(passedX || passedY)) && bounds.overlaps(box);
}

function shade(world: World, channel: number, hsv: HsvShift, paint: Paint): void {
  paint.copy(world.service(Palette).of(channel) as Paint).shift(hsv);
}

function colorCorners(gradient: Gradient, angle: number, opacity: number): void {
  const alongX = Math.cos(angle * math.DEGREE);
  const alongY = -Math.sin(angle * math.DEGREE);
  const reach = Math.abs(alongX) + Math.abs(alongY);
  for (const { across, up, paint } of corners) {
    const share = (1 + (across * alongX + up * alongY) / reach) / 2;
    paint.copy(start).mix(end.red, end.green, end.blue, share);
    paint.opacity = math.lerp(start.opacity, end.opacity, share) * opacity;
    paint.blending = gradient.blend === 'add';
  }
}

function drawGradient(world: World, gradient: Gradient, alpha: number): void {
  const renderer = world.service(Renderer);
  const owner = world.isAlive(gradient.owner) ? world.idOf(gradient.owner) : 0;
  if (owner !== 0 && !world.service(Groups).isActive(owner)) return;
  const opacity = owner === 0 ? 1 : world.service(SpritePainter).groupOpacityOf(owner);
  if (opacity === 0 || !placeCorners(world, gradient, alpha)) return;
  const turn = owner === 0 ? 0 : world.service(Poses).readBlended(owner, pose, alpha).rotation;
  shade(world, gradient.channel, gradient.hsv, start);
  shade(world, gradient.endChannel, gradient.endHsv, end);
  colorCorners(gradient, gradient.angle + turn, opacity);

  const [a, b, c, d] = corners;
  renderer.blend(gradient.blend === 'add' ? 'normal' : gradient.blend);
  renderer.world.quad(a.x, a.y, b.x, b.y, c.x, c.y, d.x, d.y, a.paint, b.paint, c.paint, d.paint);
  renderer.blend('normal');
}

const Drawings = service('GradientDrawings', () => ({
  alpha: 1,
  byGradient: new WeakMap<Gradient, () => void>(),
}));

export const drawGradients = system('drawGradients', {
  stage: 'background',
  run({ world, resource, alpha }) {
    const drawings = world.service(Drawings);
    drawings.alpha = alpha;
    for (const gradient of resource(Gradients).shown) {
      let draw = drawings.byGradient.get(gradient);
      if (!draw) {
        draw = () => drawGradient(world, gradient, drawings.alpha);
        drawings.byGradient.set(gradient, draw);
      }
      world.service(Renderer).atLayer(gradient.layer + 1, draw);
    }
  },
});
