import { component, resource } from 'tickwork';
import type { Fields } from 'tickwork';

/** The corners of a wall: 0 and 1 lead, and 0 and 3 lie on the origin angle. */
export const VERTICES = [0, 1, 2, 3] as const;
export const CHANNELS = ['red', 'green', 'blue', 'alpha'] as const;
export const TRANSFORMATIONS = ['pol', 'cart', 'col'] as const;

function fieldsOf(type: 'f64' | 'u32', names: readonly string[]): Fields {
  return Object.fromEntries(names.map((name) => [name, type]));
}

const perVertex = (names: readonly string[], suffix = ''): string[] =>
  VERTICES.flatMap((vertex) => names.map((name) => `${name}${suffix}${vertex}`));

/** A layer, wall or mock player: whom it inherits from, what it overrides, and its siblings. */
export const PolyNode = component(
  'PolyNode',
  {
    parent: { type: 'entity', doc: 'Whose shape it inherits.' },
    painter: { type: 'entity', doc: 'Whose colours and transformations it inherits.' },
    generation: { type: 'u8', doc: 'How many ancestors it has.' },
    ownShape: { type: 'u8', doc: 'A bit for each field of its shape that is set.' },
    ownDefinitions: { type: 'u8', doc: 'A bit for each field of its shape that is defined.' },
    ownColors: { type: 'u16', doc: 'A bit for each field of VertexColors that is set.' },
    ownFunctions: { type: 'u32', doc: 'A bit for each field of VertexFunctions that is set.' },
    swapped: { type: 'bool', doc: 'Its second limit is the origin.' },
    crossed: { type: 'bool', doc: "Its first limit inherits from its parent's second." },
    holder: { type: 'u32', doc: 'The id of the layer that lists it, or 0.' },
    next: { type: 'u32', doc: "The id of the next in that list. The last one's is 0." },
    previous: { type: 'u32', doc: "The id of the one before. The first one's is the last." },
    quad: { type: 'u32', doc: 'The handle of the custom wall that shows it, or 0.' },
  },
  { doc: 'A PolyWall layer, wall or mock player.' },
);

/** What a layer of walls or of mock players holds. */
export const PolyLayer = component(
  'PolyLayer',
  {
    index: { type: 'f64', doc: 'Its number among the sublayers of its parent.' },
    layers: { type: 'u32', doc: 'The id of its first sublayer, or 0.' },
    members: { type: 'u32', doc: 'The id of its first wall or mock player, or 0.' },
    players: { type: 'entity', doc: 'Its layer of mock players.' },
  },
  { doc: 'What a layer of walls or of mock players holds.' },
);

/** A wall's or layer's own measures. Each counts only while its bit of `ownShape` is set. */
export const WallShape = component(
  'WallShape',
  {
    thickness: 'f64',
    speed: { type: 'f64', doc: 'In units a frame.' },
    position: { type: 'f64', doc: 'The radius of the leading edge.' },
    originAngle: { type: 'f64', unit: 'rad' },
    extentAngle: { type: 'f64', unit: 'rad' },
    offset: { type: 'f64', unit: 'rad' },
    firstLimit: { type: 'f64', doc: 'The origin, unless the limits are swapped.' },
    secondLimit: { type: 'f64', doc: 'The extent, unless the limits are swapped.' },
  },
  { doc: "A PolyWall wall's or layer's own measures." },
);

/** A mock player's or mock layer's own measures. */
export const MockShape = component(
  'MockShape',
  {
    angle: { type: 'f64', unit: 'rad' },
    offset: { type: 'f64', unit: 'rad' },
    distance: { type: 'f64', doc: 'From the centre to the tip.' },
    height: 'f64',
    width: 'f64',
  },
  { sparse: true, doc: "A mock player's or mock layer's own measures." },
);

/** Own colours, by vertex and then by channel. */
export const VertexColors = component('VertexColors', fieldsOf('f64', perVertex(CHANNELS)), {
  sparse: true,
  doc: "A PolyWall layer's or wall's own colours, from 0 to 255.",
});

// These hold places of functions, which depend on what was rewound and so stay out of the hash.

export const WallDefinitions = component(
  'WallDefinitions',
  fieldsOf('u32', Object.keys(WallShape.fields)),
  { sparse: true, cosmetic: true, doc: 'The functions that define fields of a WallShape.' },
);

export const MockDefinitions = component(
  'MockDefinitions',
  fieldsOf('u32', Object.keys(MockShape.fields)),
  { sparse: true, cosmetic: true, doc: 'The functions that define fields of a MockShape.' },
);

export const VertexFunctions = component(
  'VertexFunctions',
  fieldsOf('u32', [
    ...perVertex(TRANSFORMATIONS),
    ...perVertex(TRANSFORMATIONS, 'Definition'),
    ...perVertex(['ch'], 'Definition'),
  ]),
  { sparse: true, cosmetic: true, doc: 'The transformations and definitions of four vertices.' },
);

/** What all the layers of a world share. */
export const PolyWallSettings = resource(
  'PolyWallSettings',
  {
    base: { type: 'entity', doc: 'The layer that all others descend from.' },
    freezesWalls: { type: 'bool', doc: 'A new wall keeps what it inherits at that moment.' },
    accurateMocks: { type: 'bool', doc: "A mock player's base is straight, as the player's is." },
  },
  { doc: 'What all PolyWall layers share.' },
);
