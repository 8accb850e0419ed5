// All that a tiles world remembers. Lengths are in tiles, and y points down.
import { component, event, resource } from 'tickwork';
import { directionNames } from './directions.ts';

/** Ticks in a second. */
export const TICK_RATE = 100;

/** The `cell` of whatever is not on the grid. */
export const NOWHERE = -1;

/** What a piece can be doing. Each family uses a few, and says what they mean for it. */
export const states = [
  'idle',
  'on',
  'active',
  'waiting',
  'closed',
  'opening',
  'open',
  'closing',
  'paired',
  'growing',
  'shrinking',
  'burning',
  'breaking',
  'falling',
  'appearing',
  'leaving',
  'jumping',
  'drowning',
  'swallowed',
  'rising',
  'dead',
] as const;

/** One of `states`. */
export type State = (typeof states)[number];

/** The grid's size, and its bookkeeping. */
export const Grid = resource(
  'Grid',
  {
    width: 'u16',
    height: 'u16',
    started: { type: 'bool', doc: 'The level is built, and play has begun.' },
    changedFrom: { type: 'i32', doc: 'Every cell marked `changed` lies in this stretch.' },
    changedTo: 'i32',
    lightIsStale: 'bool',
    actorsMade: 'u32',
  },
  { doc: 'The size of the grid of tiles.' },
);

/** One square of the grid. Its row in the columns is its number: `y * width + x`. */
export const Cell = component(
  'Cell',
  {
    floor: { type: 'u32', doc: 'The id of a piece, or 0.' },
    item: 'u32',
    stone: 'u32',
    beam: { type: 'u8', doc: 'A bit for each direction in which laser light crosses it.' },
    rays: { type: 'u8', doc: 'A bit for each direction in which light travels into it.' },
    changed: { type: 'bool', doc: 'Its stone or floor changed, and the others have yet to hear.' },
  },
  { sparse: true, doc: 'One square of the grid of tiles.' },
);

/** What every floor, item, stone and actor has. */
export const Tile = component(
  'Tile',
  {
    kind: 'text',
    cell: { type: 'i32', default: NOWHERE },
    state: { type: 'enum', options: states },
    direction: { type: 'enum', options: directionNames },
    variant: { type: 'i32', doc: 'Its colour, size, sockets or the like, as its family says.' },
    since: { type: 'u32', doc: 'The tick at which its state or its wait began.' },
    due: { type: 'u32', doc: 'The tick at which its wait ends, or 0.' },
    light: { type: 'u8', doc: 'A bit for each direction in which light travels onto it.' },
    memory: { type: 'f64', doc: "For its family's own use." },
    partner: { type: 'entity', doc: 'The piece that it is busy with.' },
    contents: { type: 'u32', doc: 'The id of the first item that it holds.' },
    next: { type: 'u32', doc: 'The id of the item after it, in whatever holds both.' },
    attributes: { type: 'text', doc: "As JSON: those that differ from its kind's." },
  },
  { doc: 'A floor, an item, a stone or an actor.' },
);

/** What an actor has besides its `Tile`. */
export const Body = component(
  'Body',
  {
    x: 'f64',
    y: 'f64',
    vx: 'f64',
    vy: 'f64',
    forceX: { type: 'f64', doc: 'Gathered for the next step of the physics.' },
    forceY: 'f64',
    radius: 'f64',
    mass: { type: 'f64', default: 1, min: 0.01 },
    charge: 'f64',
    homeX: { type: 'f64', doc: 'Where it started.' },
    homeY: 'f64',
    flag: { type: 'i32', default: NOWHERE, doc: 'The cell in which it comes back, if not home.' },
    depth: { type: 'f64', doc: 'How far it has sunk. It drowns at 1.' },
    shield: { type: 'f64', unit: 'seconds' },
    invisible: { type: 'f64', unit: 'seconds' },
    drunk: { type: 'f64', unit: 'seconds' },
    spiked: 'bool',
    dropCell: {
      type: 'i32',
      default: NOWHERE,
      doc: 'It picks nothing up here until it has rolled off the middle.',
    },
    order: { type: 'u32', doc: 'Actors move in the order in which they were made.' },
  },
  { sparse: true, doc: 'A round thing that rolls over the tiles.' },
);

/** An elastic between an actor and another actor or a stone. */
export const RubberBand = component(
  'RubberBand',
  {
    actor: 'entity',
    anchor: 'entity',
    strength: { type: 'f64', default: 10 },
    length: { type: 'f64', default: 2, doc: 'It pulls when longer than this.' },
    minimum: { type: 'f64', doc: 'It pushes when shorter than this.' },
  },
  { sparse: true, doc: 'An elastic between an actor and another actor or a stone.' },
);

/** The layers of the grid, from the bottom up. */
export const gridLayers = ['floor', 'item', 'stone'] as const;

/** The places to which a piece signals, whatever is there at the time. */
export const Wired = component(
  'Wired',
  {
    wires: {
      type: 'list',
      of: {
        type: 'record',
        fields: { layer: { type: 'enum', options: gridLayers }, cell: 'i32', message: 'text' },
      },
    },
  },
  { sparse: true, doc: 'The places to which a piece signals.' },
);

/** Marks a piece that has ever waited, so that the others cost nothing. */
export const Timed = component('Timed', {}, { sparse: true, doc: 'A piece that has waited.' });

/** Marks a piece on which light has ever fallen. */
export const Lit = component('Lit', {}, { sparse: true, doc: 'A piece that a laser has lit.' });

/** The two players: 0 is black and 1 is white. */
export const Players = resource(
  'Players',
  {
    current: { type: 'u8', max: 1, doc: 'The one whom the input steers.' },
    blackPack: { type: 'entity', doc: 'The piece that holds the inventory.' },
    whitePack: 'entity',
    declines: {
      type: 'bool',
      doc: 'The current player holds a button down, and picks nothing up.',
    },
    moves: { type: 'u32', doc: 'How many times a stone has been moved.' },
  },
  { doc: 'Whose turn it is, and what each player carries.' },
);

/** A screen's size in tiles. Neighbouring screens share a row or a column. */
export const SCREEN = { width: 20, height: 13 } as const;

/** The part of the level that should be in view. */
export const Screen = resource(
  'Screen',
  {
    left: { type: 'f64', doc: 'It jumps. A view glides after it, unless `follow` is `flip`.' },
    top: 'f64',
    follow: {
      type: 'enum',
      options: ['flip', 'screens', 'halves', 'smooth'],
      doc: 'By whole screens, cutting or gliding; by half screens; or all the time.',
    },
  },
  { doc: 'The part of the level that should be in view.' },
);

/** The latest text for the player to read. */
export const Notice = resource(
  'Notice',
  {
    text: 'text',
    since: { type: 'u32', doc: 'The tick at which it was shown.' },
    isDocument: { type: 'bool', doc: 'It was read from a document, and may be long.' },
  },
  { doc: 'The latest text for the player to read.' },
);

/** What can be heard or seen to happen. */
export const happenings = [
  'bounce',
  'collide',
  'push',
  'switch',
  'press',
  'release',
  'door',
  'oxydOpen',
  'oxydClose',
  'oxydPair',
  'pickUp',
  'drop',
  'rotateItems',
  'swapPlayers',
  'jump',
  'land',
  'shatter',
  'fall',
  'splash',
  'appear',
  'warp',
  'break',
  'crack',
  'explode',
  'ignite',
  'transform',
  'grow',
  'laser',
  'turn',
  'bumper',
  'impulse',
  'coin',
  'steal',
  'band',
  'snip',
  'quake',
  'chime',
  'win',
] as const;

/** One of `happenings`. */
export type Happening = (typeof happenings)[number];

/** For sounds and effects. Nothing in the rules listens to it. */
export const Happened = event('Happened', {
  what: { type: 'enum', options: happenings },
  x: 'f64',
  y: 'f64',
  kind: { type: 'text', doc: 'Of the piece concerned: for a bounce, the stone.' },
  strength: { type: 'f64', default: 1, min: 0, max: 1 },
});
