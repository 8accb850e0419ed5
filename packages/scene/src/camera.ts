import { resource, service, system } from 'tickwork';

/** What the screen shows. It is simulation state, because triggers can follow it. */
export const Camera = resource(
  'Camera',
  {
    x: { type: 'f64', doc: 'The point at the centre of the screen.' },
    y: 'f64',
    width: { type: 'f64', default: 480, doc: 'Any screen shows at least this much at zoom 1.' },
    height: { type: 'f64', default: 320 },
    zoom: { type: 'f64', default: 1 },
    rotation: { type: 'f64', unit: 'degrees' },
    mirror: { type: 'f64', default: 1, min: -1, max: 1, doc: 'Horizontal scale: -1 mirrors.' },
  },
  { doc: 'What the screen shows.' },
);

/** The camera as it was when this tick began. */
export const PreviousCamera = resource('PreviousCamera', Camera.fields, { cosmetic: true });

/** Moves the picture and not the `Camera`, so a renderer can leave it out. */
export const CameraShake = resource(
  'CameraShake',
  { x: 'f64', y: 'f64' },
  { cosmetic: true, doc: 'How far the picture is shaken from the camera.' },
);

/** What the person watching wants. Until `shakes` is set, their system's setting decides. */
export const CameraTaste = service('CameraTaste', (): { shakes?: boolean } => ({}));

export const rememberCamera = system('rememberCamera', {
  stage: 'start',
  writes: [PreviousCamera],
  run({ resource }) {
    const now = resource(Camera);
    const before = resource(PreviousCamera);
    before.x = now.x;
    before.y = now.y;
    before.zoom = now.zoom;
    before.rotation = now.rotation;
    before.mirror = now.mirror;
  },
});
