import type { World } from 'tickwork';
import type { LevelChannel } from 'tickwork/level';
import { Channel, channelEntity, setChannel } from 'tickwork/scene';
import type { ChannelSettings } from 'tickwork/scene';
import { specialChannels } from '../channels.ts';

const { background, ground, ground2, line, middleground, middleground2 } = specialChannels;
const { player1, player2, lightBackground, black, white } = specialChannels;

/** What a level has unless it lists them. */
export const DEFAULTS: Readonly<Record<number, ChannelSettings>> = {
  [background]: { color: '#287dff' },
  [ground]: { color: '#0066ff' },
  [ground2]: { color: '#0066ff' },
  [line]: { blending: true },
  [middleground]: { color: '#287dff' },
  [middleground2]: { color: '#287dff' },
};

/** Level files list some of these, but the game pays no attention to what they say. */
export const FIXED: Readonly<Record<number, ChannelSettings>> = {
  [player1]: { color: '#ffc83c', blending: true },
  [player2]: { color: '#3ce6ff', blending: true },
  [lightBackground]: {
    copy: background,
    hsv: { saturation: -0.2, value: 0.2, addSaturation: true, addValue: true },
    blending: true,
  },
  [black]: { color: '#000000' },
  [white]: {},
};

export function loadChannels(world: World, channels: readonly LevelChannel[]): void {
  for (const [id, settings] of Object.entries(DEFAULTS)) setChannel(world, Number(id), settings);
  for (const { id, foreign: _, ...settings } of channels) if (id) setChannel(world, id, settings);
  for (const [id, settings] of Object.entries(FIXED)) setChannel(world, Number(id), settings);
  world.set(channelEntity(world, lightBackground), Channel, { whenDark: player1 });
}
