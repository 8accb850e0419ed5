import { component, system } from 'tickwork';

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
  },
  { sparse: true, doc: 'A movement of one entity alone, which may be part of the frozen level.' },
);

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
