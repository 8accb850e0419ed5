import { component, system } from 'tickwork';
import type { Columns } from 'tickwork';

/** Where an entity is, before its groups move it. Y points up. A negative scale flips. */
export const Transform = component(
  'Transform',
  {
    x: 'f64',
    y: 'f64',
    rotation: { type: 'f32', unit: 'degrees', doc: 'Clockwise.' },
    scaleX: { type: 'f32', default: 1 },
    scaleY: { type: 'f32', default: 1 },
    skew: {
      type: 'f32',
      unit: 'degrees',
      doc: 'How much further the y axis turns than the x axis.',
    },
  },
  { freezes: true, doc: 'Where an entity is, before its groups move it.' },
);

/** Add it to what moves, and frames blend the last two ticks. Clear `known` after a teleport. */
export const Interpolated = component(
  'Interpolated',
  { x: 'f64', y: 'f64', rotation: 'f32', known: 'bool' },
  { sparse: true, cosmetic: true, doc: 'Where an entity was a tick ago, for smooth drawing.' },
);

/** An entity with this is carried round by its groups' rotations, but keeps its own angle. */
export const Upright = component(
  'Upright',
  {},
  { sparse: true, freezes: true, doc: 'Keeps its own angle when its groups turn.' },
);

/** A movement of one entity alone, on top of its transform and its groups'. */
export const Displacement = component(
  'Displacement',
  {
    x: {
      type: 'f64',
      doc: "Lasting. Measured before its groups' movement, which carries it along.",
    },
    y: 'f64',
    rotation: { type: 'f64', unit: 'degrees' },
    passingX: { type: 'f64', doc: 'Applied last, by an effect that sets it anew each tick.' },
    passingY: 'f64',
    passingRotation: { type: 'f64', unit: 'degrees' },
    passingScaleX: { type: 'f64', default: 1 },
    passingScaleY: { type: 'f64', default: 1 },
    movedAt: { type: 'f64', default: -1, doc: 'The tick in which it last changed.' },
    oldX: { type: 'f64', doc: 'This and the rest: as it was before that tick.' },
    oldY: 'f64',
    oldRotation: 'f64',
    oldPassingX: 'f64',
    oldPassingY: 'f64',
    oldPassingRotation: 'f64',
    oldPassingScaleX: { type: 'f64', default: 1 },
    oldPassingScaleY: { type: 'f64', default: 1 },
  },
  { sparse: true, doc: 'A movement of one entity alone, which may be part of the frozen level.' },
);

/** Before a displacement's first change in a tick, keeps what it was. */
export function rememberDisplacement(
  moved: Columns<typeof Displacement.fields>,
  row: number,
  tick: number,
): void {
  if (moved.movedAt[row] === tick) return;
  moved.movedAt[row] = tick;
  moved.oldX[row] = moved.x[row];
  moved.oldY[row] = moved.y[row];
  moved.oldRotation[row] = moved.rotation[row];
  moved.oldPassingX[row] = moved.passingX[row];
  moved.oldPassingY[row] = moved.passingY[row];
  moved.oldPassingRotation[row] = moved.passingRotation[row];
  moved.oldPassingScaleX[row] = moved.passingScaleX[row];
  moved.oldPassingScaleY[row] = moved.passingScaleY[row];
}

export const rememberTransforms = system('rememberTransforms', {
  stage: 'start',
  query: [Transform, Interpolated],
  writes: [Interpolated],
  run({ world, entities, columns }) {
    const now = columns(Transform);
    const before = columns(Interpolated);
    for (const id of entities) {
      const row = world.rowOf(id, Interpolated);
      before.x[row] = now.x[id];
      before.y[row] = now.y[id];
      before.rotation[row] = now.rotation[id];
      before.known[row] = 1;
    }
  },
});
