import { math } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import {
  Burst,
  Emitter,
  groupId,
  Groups,
  Pose,
  Poses,
  targetGroup,
  Transform,
} from 'tickwork/scene';
import { anyTarget } from '../engine/targets.ts';
import { trigger } from '../engine/trigger.ts';

const bounded = { type: 'f64', min: -1e6, max: 1e6 } as const;
const pose = new Pose();

/** Where, how turned and how large a group's particles are to appear. */
interface Spot {
  readonly x: number;
  readonly y: number;
  readonly rotation: number;
  readonly scale: number;
}

/** One round of each emitter in a group. They keep their places round its parent, if it has one. */
export function burstGroup(world: World, group: number, spot: Spot): void {
  const groups = world.service(Groups);
  const { x, y, rotation, scaleX, scaleY } = world.columns(Transform);
  const parent = groups.parentOf(group);
  const { a, b, c, d } = pose.orient(spot.rotation, spot.scale, spot.scale);
  const isEmitter = (id: EntityId): boolean => world.has(id, Emitter) && world.has(id, Transform);
  for (const id of groups.membersOf(group).filter(isEmitter)) {
    const [dx, dy] = parent === 0 ? [0, 0] : [x[id] - x[parent], y[id] - y[parent]];
    world.emit(Burst, {
      emitter: world.entityOf(id),
      x: spot.x + a * dx + c * dy,
      y: spot.y + b * dx + d * dy,
      rotation: spot.rotation + rotation[id],
      scaleX: spot.scale * scaleX[id],
      scaleY: spot.scale * scaleY[id],
    });
  }
}

/** Sets off a group's particles somewhere. */
export const spawnParticles = trigger('spawnParticles', {
  doc: "Sets off one round of a group's emitters at another object.",
  fields: {
    group: { ...targetGroup, doc: 'The emitters. With a parent, they keep their places round it.' },
    at: { ...groupId, doc: 'Its parent, or else one of its members at random.' },
    x: { ...bounded, doc: 'An offset from there.' },
    y: bounded,
    spreadX: { ...bounded, doc: 'A further offset of up to this much either way.' },
    spreadY: bounded,
    rotation: { ...bounded, unit: 'degrees' },
    rotationSpread: { ...bounded, unit: 'degrees' },
    matchRotation: { type: 'bool', doc: 'Adds the rotation of the object where they appear.' },
    scale: { ...bounded, default: 1 },
    scaleSpread: bounded,
  },
  fire(values, { world }) {
    const target = anyTarget(world, values.at);
    if (target === 0) return;
    const vary = (value: number, spread: number): number =>
      spread === 0 ? value : value + world.random.range(-spread, spread);
    const { x, y, rotation } = world.service(Poses).read(target, pose);
    burstGroup(world, values.group, {
      x: x + vary(values.x, values.spreadX),
      y: y + vary(values.y, values.spreadY),
      rotation:
        (values.matchRotation ? rotation : 0) + vary(values.rotation, values.rotationSpread),
      scale: math.clamp(vary(values.scale, values.scaleSpread), 0, bounded.max),
    });
  },
});
