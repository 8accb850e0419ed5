import { component } from 'tickwork';

/** Where an object is. One unit is one cell, so the middle of cell (3, 4) is (3.5, 4.5). Z is up. */
export const Position = component(
  'Position',
  { x: 'f64', y: 'f64', z: 'f64' },
  { doc: 'Where an object is, in cells. Z points up.' },
);

/** Every object has it. What being off means depends on the kind of object. */
export const Power = component(
  'Power',
  { on: { type: 'bool', default: true } },
  { doc: 'Whether an object is switched on.' },
);

const alpha = { type: 'f32', default: 1, min: 0, max: 1 } as const;

/** How an object looks. Whatever has it is drawn. */
export const Paint = component(
  'Paint',
  {
    primary: { type: 'color', default: '#cccccc' },
    primaryAlpha: alpha,
    secondary: { type: 'color', default: '#4d4d4d' },
    secondaryAlpha: alpha,
    specular: { type: 'color', default: '#000000' },
    specularAlpha: alpha,
    texture: { type: 'text', doc: 'The name of a picture, such as "track.png".' },
  },
  { cosmetic: true, doc: 'How an object looks.' },
);

/** What the player gains when the object dies or is taken. */
export const Bounty = component(
  'Bounty',
  { points: 'f64', seconds: 'f64' },
  { doc: 'What the player gains when the object dies or is taken.' },
);

/** The groups of a placed object, by which switches find it. */
export const Wired = component(
  'Wired',
  { groups: { type: 'list', of: { type: 'u16', refers: 'group' } } },
  { sparse: true, doc: 'The groups by which switches find an object.' },
);

/** The object has a callback for every tick. */
export const Ticking = component('Ticking', {}, { sparse: true, doc: 'Has a tick callback.' });
