import { component, directory, withDefaults } from 'tickwork';
import type { Entity, PartialValues, World } from 'tickwork';
import { hsvShift, Paint } from './hsv.ts';

/** A field that holds the number of a colour channel. */
export const channelId = { type: 'u16', max: 9999, refers: 'channel' } as const;

const level = { type: 'f32', default: 1, min: 0, max: 1 } as const;

/** What a level or a trigger says that a channel should be. */
export const channelSettings = {
  color: 'color',
  opacity: level,
  blending: { type: 'bool', doc: 'Adds its light to what is behind.' },
  copy: { ...channelId, doc: "Follows this channel's colour instead of its own. 0 is none." },
  copyOpacity: { type: 'bool', doc: "Follows the copied channel's opacity too." },
  hsv: { ...hsvShift, doc: 'Changes the copied colour.' },
} as const;

export type ChannelSettings = PartialValues<typeof channelSettings>;

const { color: _, ...storedSettings } = channelSettings;

/** A colour that any number of sprites share. One that nothing has set is white. */
export const Channel = component(
  'Channel',
  {
    id: channelId,
    red: level,
    green: level,
    blue: level,
    ...storedSettings,
    whenDark: { ...channelId, doc: 'Takes over as the copied colour nears black.' },
    progress: { ...level, doc: 'How far a fade has come from the colour below to the one above.' },
    instantHsv: { type: 'bool', doc: "A copy's shift is whole from the start of a fade." },
    fromRed: level,
    fromGreen: level,
    fromBlue: level,
    fromOpacity: level,
  },
  { sparse: true, cosmetic: true, doc: 'A colour that any number of sprites share.' },
);

export const Channels = directory(Channel);

/** The entity that holds a channel, to read it or bind a slider to it. */
export function channelEntity(world: World, id: number): Entity {
  const channels = world.service(Channels);
  return world.entityOf(channels.entityAt(channels.ensure(id)));
}

/** Gives a channel new settings at once. What is not given returns to its default. */
export function setChannel(world: World, id: number, settings: ChannelSettings): void {
  const { color, ...rest } = withDefaults(channelSettings, settings);
  const { red, green, blue } = new Paint().setPacked(Number.parseInt(color.slice(1), 16));
  world.set(channelEntity(world, id), Channel, { ...rest, red, green, blue, progress: 1 });
}
