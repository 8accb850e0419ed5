import { math } from 'tickwork';
import type { Values, World } from 'tickwork';
import { anchorGroup, Camera, groupId, Groups, Pose } from 'tickwork/scene';
import type { Point } from 'tickwork/scene';
import { avatarOf } from '../engine/host.ts';
import { readPose, uniqueTarget } from '../engine/targets.ts';
import { distance } from '../transforms/fields.ts';

/** A field for loudness, where 1 is the sound as it was made. */
export const volumeField = { type: 'f64', default: 1, min: 0, max: 2 } as const;

const band = { ...distance, min: 0 } as const;

export const proximityField = {
  type: 'record',
  doc: 'Makes the volume depend on how far a listener is from the nearest of some objects.',
  fields: {
    emitters: { ...groupId, doc: 'Where the sound comes from.' },
    listener: {
      ...anchorGroup,
      doc: 'The object that hears it, unless a player or the camera does.',
    },
    player1: 'bool',
    player2: 'bool',
    camera: 'bool',
    nearVolume: volumeField,
    middleVolume: { ...volumeField, default: 0.5 },
    farVolume: { ...volumeField, default: 0 },
    near: band,
    middle: { ...band, doc: 'Beyond `near`.' },
    far: { ...band, doc: 'Beyond `middle`.' },
    direction: {
      type: 'enum',
      options: ['around', 'horizontal', 'left', 'right', 'vertical', 'above', 'below'],
      doc: 'Where the listener must go for the volume to change.',
    },
  },
} as const;

export type Proximity = Readonly<Values<typeof proximityField.fields>>;

/** By the listener's place relative to the emitter. */
const MEASURES: Record<Proximity['direction'], (x: number, y: number) => number> = {
  around: math.hypot,
  horizontal: (x) => Math.abs(x),
  left: (x) => -x,
  right: (x) => x,
  vertical: (_, y) => Math.abs(y),
  above: (_, y) => y,
  below: (_, y) => -y,
};

const emitter = new Pose();
const listener = new Pose();

function distanceFrom(world: World, { emitters, direction }: Proximity, { x, y }: Point): number {
  let nearest = Infinity;
  for (const id of world.service(Groups).membersOf(emitters)) {
    if (!readPose(world, id, emitter)) continue;
    nearest = Math.min(nearest, MEASURES[direction](x - emitter.x, y - emitter.y));
  }
  return nearest;
}

/** Infinite if there is no listener or no emitter. */
function listenerDistance(world: World, proximity: Proximity): number {
  const from = (id: number): number =>
    readPose(world, id, listener) ? distanceFrom(world, proximity, listener) : Infinity;
  const { player1, player2, camera } = proximity;
  if (player1 || player2) {
    return Math.min(from(player1 ? avatarOf(world, 1) : 0), from(player2 ? avatarOf(world, 2) : 0));
  }
  if (camera) return distanceFrom(world, proximity, world.resource(Camera));
  return proximity.listener === 0 ? Infinity : from(uniqueTarget(world, proximity.listener));
}

/** What distance multiplies a volume by. Without an emitter or a listener it is 1. */
export function proximityGain(world: World, proximity: Proximity): number {
  if (proximity.emitters === 0) return 1;
  const { near, middle, far, nearVolume, middleVolume, farVolume } = proximity;
  const beyond = listenerDistance(world, proximity) - near;
  if (beyond === Infinity) return 1;
  if (beyond <= 0) return nearVolume;
  if (beyond <= middle) return math.lerp(nearVolume, middleVolume, beyond / middle);
  return math.lerp(middleVolume, farVolume, Math.min((beyond - middle) / far, 1));
}
