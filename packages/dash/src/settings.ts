import { resource } from 'tickwork';
import type { PartialValues } from 'tickwork';
import { objectFields } from 'tickwork/level';
import type { LevelObject } from 'tickwork/level';
import { activationFields, Linked } from 'tickwork/triggers';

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

export const settingsFields = {
  mode: { type: 'enum', options: modeNames },
  speed: { type: 'enum', options: speedNames },
  mini: 'bool',
  upsideDown: 'bool',
  mirrored: 'bool',
  dual: 'bool',
  twoPlayer: { type: 'bool', doc: 'Each of the two players has its own button.' },
  platformer: 'bool',
  modern: { type: 'bool', doc: 'The smaller rule changes of version 2.2.' },
  multiRotation: { type: 'bool', doc: 'Several rotations can turn one group at once.' },
  gravityFix: { type: 'bool', doc: 'Flying works the same upside down as upright.' },
  circleFix: { type: 'bool', doc: "Saws are tested against the player's centre, not its box." },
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
  highDetail: { type: 'bool', doc: 'Left out in low-detail mode.' },
} as const;

export const dashObjectFields = { ...objectFields, ...ownObjectFields } as const;

export type DashObject = LevelObject<typeof ownObjectFields>;
