import { resource } from 'tickwork';
import type { PartialValues } from 'tickwork';
import { objectFields } from 'tickwork/level';
import type { LevelObject } from 'tickwork/level';
import { activationFields, Linked } from 'tickwork/triggers';
import { anchorGroup } from 'tickwork/scene';
import { objectLookFields } from './scenery.ts';

export const modeNames = [
  'cube',
  'ship',
  'ball',
  'ufo',
  'wave',
  'robot',
  'spider',
  'swing',
] as const;
export type ModeName = (typeof modeNames)[number];

/** In the order of the numbers that level files give them, which is not the order of speed. */
export const speedNames = ['1x', '0.5x', '2x', '3x', '4x'] as const;
export type SpeedName = (typeof speedNames)[number];

/** How the player starts, as the level's settings or a start position say. */
export const startFields = {
  mode: { type: 'enum', options: modeNames },
  speed: { type: 'enum', options: speedNames },
  mini: 'bool',
  upsideDown: 'bool',
  mirrored: 'bool',
  dual: 'bool',
  reversed: { type: 'bool', doc: 'The player runs left, or down.' },
  sideways: { type: 'bool', doc: 'The player runs along y and falls along x.' },
} as const;

export const settingsFields = {
  ...startFields,
  twoPlayer: { type: 'bool', doc: 'Each of the two players has its own button.' },
  platformer: 'bool',
  spawnGroup: {
    ...anchorGroup,
    doc: 'The player starts level with this object, or in a platformer at it.',
  },
  modern: { type: 'bool', doc: 'The smaller rule changes of version 2.2.' },
  multiRotation: { type: 'bool', doc: 'Several rotations can turn one group at once.' },
  turningSolids: {
    type: 'bool',
    doc: 'Rotations turn blocks and slopes too, not only carry them.',
  },
  gravityFix: { type: 'bool', doc: 'Flying works the same upside down as upright.' },
  circleFix: { type: 'bool', doc: "Saws are tested against the player's centre, not its box." },
  scaleFix: { type: 'bool', doc: 'A negative scale does not turn a hitbox inside out.' },
  robotFix: { type: 'bool', doc: "A pad ends a robot's held jump." },
  squeeze: { type: 'bool', doc: 'Being caught between a floor and a ceiling kills.' },
  dynamicHeight: { type: 'bool', doc: 'The level is as high as its objects need.' },
  reverseSync: { type: 'bool', doc: 'A reversal takes the same time wherever its orb is taken.' },
  shortSlide: { type: 'bool', doc: 'In a platformer, a sideways push wears off quickly.' },
} as const;

/** A setting that only an editor reads. */
export const guidelines = {
  type: 'list',
  doc: 'Moments of the song that an editor marks.',
  of: {
    type: 'record',
    fields: {
      time: { type: 'f64', unit: 'seconds' },
      color: { type: 'enum', options: ['orange', 'yellow', 'green', 'none'] },
    },
  },
} as const;

export type Settings = PartialValues<typeof settingsFields>;

/** The level's settings, for systems to read. */
export const LevelSettings = resource('LevelSettings', settingsFields, {
  doc: "A dash level's settings.",
});

const ownObjectFields = {
  activation: { type: 'record', fields: activationFields, doc: 'When a trigger fires.' },
  linked: { type: 'record', fields: Linked.fields, doc: Linked.doc },
  oldChannel: {
    ...objectFields.channel,
    doc: 'From before objects had two colours: it colours the detail if there is one, else the base.',
  },
  noTouch: { type: 'bool', doc: 'The player passes through it.' },
  extendedCollision: { type: 'bool', doc: 'It is met however far away its centre is.' },
  ...objectLookFields,
  highDetail: { type: 'bool', doc: 'Left out in low-detail mode.' },
} as const;

export const dashObjectFields = { ...objectFields, ...ownObjectFields } as const;

export type DashObject = LevelObject<typeof ownObjectFields>;
