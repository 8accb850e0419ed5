import { component, event, resource } from 'tickwork';
import { modeNames, speedNames } from '../settings.ts';

/** The game measures the player from this far below the ground, and rounds it there. */
export const GROUND = 90;

/** A tick or a time at which something last happened, long ago until it has. */
export const moment = { type: 'f64', default: -1e9 } as const;

export const Player = component(
  'Player',
  {
    x: { type: 'f64', doc: 'Rounded to single precision, as in the game.' },
    y: { type: 'f64', doc: `Level y plus ${GROUND}.` },
    previousX: { type: 'f64', doc: "Before this tick's move." },
    previousY: 'f64',
    velocity: { type: 'f64', doc: 'Upward, or rightward when sideways. One unit is 54 a second.' },
    walk: { type: 'f64', doc: 'Its forward velocity in a platformer. One unit is 60 a second.' },
    rotation: { type: 'f64', unit: 'degrees' },
    spin: { type: 'f64', unit: 'degrees a second' },
    mode: { type: 'enum', options: modeNames },
    mini: 'bool',
    upsideDown: 'bool',
    reversed: { type: 'bool', doc: 'It faces left, or down when sideways.' },
    sideways: { type: 'bool', doc: 'It runs along y and falls along x.' },
    gravity: { type: 'f64', default: 1, doc: "The Gravity trigger's factor." },
    canJump: { type: 'bool', doc: 'This outlasts a ledge by a moment.' },
    onGround: 'bool',
    launched: { type: 'bool', doc: 'It is on its way up from a jump, pad, orb or slope.' },
    overdriven: { type: 'bool', doc: "It may fly faster than its mode's limit." },
    skidding: { type: 'bool', doc: 'In a platformer, a sideways push has not yet worn off.' },
    lift: { type: 'f64', doc: "Frames for which holding can still prolong a robot's jump." },
    lag: { type: 'f64', doc: 'Distance to make up after a reversal, to stay with the music.' },
    outside: { type: 'bool', doc: 'It is out of bounds. A second tick there kills.' },
    teleported: { type: 'bool', doc: 'The corridor lets it be for one tick.' },
    flippedAt: { ...moment, unit: 'seconds' },
    changedModeAt: { ...moment, unit: 'seconds' },
    leaptAt: { ...moment, unit: 'seconds', doc: 'When it last made a spider leap.' },
    grewAt: { ...moment, unit: 'ticks' },
  },
  { sparse: true, doc: 'A dash player.' },
);

export const Buttons = component(
  'Buttons',
  {
    down: { type: 'bool', doc: 'The jump button is really down.' },
    holding: { type: 'bool', doc: 'It counts as down. Some moves let go of it for the player.' },
    unspent: { type: 'bool', doc: 'This press has not yet made a jump or taken an orb.' },
    carried: { type: 'bool', doc: 'This press has been held through an orb or a blue pad.' },
    pressedAt: { ...moment, unit: 'ticks' },
    openOrbs: { type: 'u8', doc: 'A bit for each class of orb that it may take just now.' },
    steering: { type: 'i8', doc: '-1 for left and 1 for right. The later press wins.' },
  },
  { sparse: true, doc: 'What a player is pressing.' },
);

export const Footing = component(
  'Footing',
  {
    floor: { type: 'u32', doc: 'The block or slope that it stands on in this tick.' },
    underside: { type: 'u32', doc: 'The block whose lower face it meets in this tick.' },
    wall: { type: 'u32', doc: 'The block whose side it meets in this tick.' },
    wallSide: { type: 'i8', doc: '1 if it is to the right of that block.' },
    fallen: { type: 'f64', doc: 'How far it has come down since it last rose or landed.' },
    landedAt: { ...moment, unit: 'seconds' },
    floorRise: { type: 'f64', doc: 'The vertical velocity of a floor that is lifting it.' },
    floorRun: { type: 'f64', doc: 'The horizontal velocity of a floor that is carrying it.' },
    stair: { type: 'u32', doc: 'The block that it last stood on as a cube.' },
    stairOffset: { type: 'f64', doc: "How far past that block's centre it was." },
  },
  { sparse: true, doc: 'The blocks that a player is up against.' },
);

export const SlopeRide = component(
  'SlopeRide',
  {
    on: 'bool',
    wasOn: { type: 'bool', doc: 'A tick ago.' },
    slope: { type: 'u32', doc: 'The slope that it is on or has just left.' },
    side: { type: 'i8', doc: "1 if it is above the slope's face, -1 if below." },
    descending: { type: 'bool', doc: 'The face leads the way that gravity pulls.' },
    tilt: { type: 'f64', unit: 'radians', doc: 'Of the face, clockwise.' },
    height: { type: 'f64', doc: 'Where the slope last put the player.' },
    atEnd: { type: 'i8', doc: 'It is held at the crest (1) or foot (-1) of the face.' },
    clearance: { type: 'f64', doc: 'How much higher the tilt holds it than flat ground would.' },
    climb: { type: 'f64', doc: 'How fast the face rises or falls under it.' },
    launch: { type: 'f64', doc: 'The velocity with which it would leave.' },
    startedAt: { ...moment, unit: 'seconds' },
    endedAt: { ...moment, unit: 'seconds' },
  },
  { sparse: true, doc: "A player's ride along a slope." },
);

export const Influences = component(
  'Influences',
  {
    dashOrb: { type: 'u32', doc: 'The orb from which it is dashing, or 0.' },
    dashRun: { type: 'f64', doc: "A platformer dash's forward velocity." },
    dashRise: { type: 'f64', doc: "A dash's gradient, or in a platformer its vertical velocity." },
    dashedAt: { ...moment, unit: 'seconds' },
    forceX: { type: 'f64', doc: 'The sum of the force blocks that it is in.' },
    forceY: 'f64',
    waveSlide: { ...moment, doc: 'This and the rest: the tick when it last touched such a block.' },
    noBufferedJump: moment,
    safeHead: moment,
    headFlip: moment,
  },
  { sparse: true, doc: 'The dash, forces and letter blocks that act on a player.' },
);

/** What the players share. */
export const Course = resource(
  'Course',
  {
    first: { type: 'u32', doc: "Player 1's entity." },
    second: { type: 'u32', doc: "Player 2's entity, or 0." },
    dual: 'bool',
    speed: { type: 'enum', options: speedNames },
    nextSpeed: {
      type: 'enum',
      options: speedNames,
      doc: 'A speed portal acts from the next tick.',
    },
    floor: { type: 'f64', doc: 'Level y of the ground, which a corridor raises.' },
    corridor: { type: 'f64', doc: 'From floor to ceiling, or 0 with no ceiling.' },
    top: { type: 'f64', doc: 'The level y above which a player is lost.' },
    mirrored: 'bool',
    end: { type: 'f64', doc: 'The x at which the level is finished.' },
    coins: { type: 'u16', doc: 'Collected so far.' },
    time: { type: 'f64', unit: 'seconds', doc: 'Game time, which a time warp slows.' },
  },
  { doc: 'What the players of a dash level share.' },
);

/** A player died, here. */
export const Died = event('Died', { x: 'f64', y: 'f64' });
