import { math, service, withDefaults } from 'tickwork';
import type { EntityId, Values, World } from 'tickwork';
import { keyframeFields } from 'tickwork/motion';
import { Pose, Poses, Transform } from 'tickwork/scene';
import { fileBy } from '../engine/file-by.ts';
import { growthOf } from '../engine/targets.ts';
import { factor } from '../transforms/fields.ts';
import { arrivalFields, keyframe } from './keyframe.ts';

/** How one playing of an animation differs from its keyframes. */
export const modifierFields = {
  timeFactor: { ...factor, doc: 'Multiplies every duration.' },
  factorX: { ...factor, doc: 'Multiplies the distances from the first keyframe.' },
  factorY: { ...factor, doc: 'The same for y. With 0, factorX counts.' },
  rotationFactor: { ...factor, doc: 'Multiplies the angles from the first keyframe.' },
  scaleFactorX: { ...factor, doc: 'Multiplies the changes of size from the first keyframe.' },
  scaleFactorY: { ...factor, doc: 'The same for y. With 0, scaleFactorX counts.' },
} as const;

/** A keyframe as an animation plays it: relative to the first, with the modifiers applied. */
export const capturedFields = { ...keyframeFields, ...arrivalFields, source: 'u32' } as const;

export type Captured = Values<typeof capturedFields>;

/** The keyframes of each animation, in order. */
class Animations {
  readonly #world: World;
  #byNumber = new Map<number, EntityId[]>();
  #builtFrom: readonly EntityId[] = [];

  constructor(world: World) {
    this.#world = world;
    world.onRestore(() => {
      if ((this.#builtFrom.at(-1) ?? 0) >= world.firstLooseId) this.#builtFrom = [];
    });
  }

  keyframesOf(number: number): readonly EntityId[] {
    const { entities } = this.#world.query(keyframe, Transform);
    if (entities !== this.#builtFrom) this.#sort(entities);
    return this.#byNumber.get(number) ?? [];
  }

  #sort(entities: readonly EntityId[]): void {
    const { animation, index } = this.#world.columns(keyframe);
    const rowOf = (id: EntityId): number => this.#world.rowOf(id, keyframe);
    this.#builtFrom = entities;
    const sorted = entities.toSorted((a, b) => index[rowOf(a)] - index[rowOf(b)]);
    this.#byNumber = fileBy(sorted, (id) => animation[rowOf(id)]);
  }
}

const AnimationIndex = service('AnimationIndex', (world) => new Animations(world));

const pose = new Pose();

function readKeyframe(world: World, id: EntityId): Captured {
  const options = withDefaults(capturedFields, world.get(id, keyframe));
  const { x, y, rotation } = world.service(Poses).readSettled(id, pose);
  const own = world.columns(Transform);
  const grown = growthOf(world, id);
  const [scaleX, scaleY] = [own.scaleX[id] * grown.x, own.scaleY[id] * grown.y];
  const frame = { ...options, x, y, rotation, scaleX, scaleY, source: id };
  if (scaleX >= 0 || scaleY >= 0) return frame;
  // Flipped both ways is half a turn, and is played as one rather than as a shrinking to nothing.
  const turned = rotation > 0 ? rotation - 180 : rotation + 180;
  return { ...frame, rotation: turned, scaleX: -scaleX, scaleY: -scaleY };
}

function scaleRatio(first: number, scale: number, share: number): number {
  const ratio = first === 0 ? 1 : math.lerp(1, scale / first, share);
  return math.clamp(ratio, factor.min, factor.max);
}

/** An animation's keyframes as they stand now. Only the angles stay absolute. */
export function captureAnimation(
  world: World,
  animation: number,
  modifiers: Values<typeof modifierFields>,
): Captured[] {
  const { timeFactor, factorX, factorY, rotationFactor, scaleFactorX, scaleFactorY } = modifiers;
  const ids = world.service(AnimationIndex).keyframesOf(animation);
  const frames = ids.map((id) => readKeyframe(world, id));
  const [first] = frames;
  if (world.get(ids[ids.length - 1], keyframe).closeLoop) frames.push(first);
  return frames.map((frame) => ({
    ...frame,
    x: (frame.x - first.x) * factorX,
    y: (frame.y - first.y) * (factorY || factorX),
    rotation: math.lerp(first.rotation, frame.rotation, rotationFactor),
    scaleX: scaleRatio(first.scaleX, frame.scaleX, scaleFactorX),
    scaleY: scaleRatio(first.scaleY, frame.scaleY, scaleFactorY || scaleFactorX),
    duration: math.clamp(frame.duration * timeFactor, 0, keyframeFields.duration.max),
  }));
}
