import {
  beginChannelFade,
  Channel,
  channelId,
  Channels,
  channelSettings,
  setChannel,
} from 'tickwork/scene';
import type { ChannelSettings } from 'tickwork/scene';
import { action } from '../engine/action.ts';
import type { Firing } from '../engine/firing.ts';
import { seconds } from '../engine/targets.ts';
import { trigger } from '../engine/trigger.ts';

const ColorFade = action('ColorFade', {
  doc: 'A channel on its way to a new colour.',
  stage: 'end',
  fields: { channel: channelId, duration: seconds },
  writes: [Channel],
  step({ channel, duration }, running) {
    const channels = running.world.service(Channels);
    const progress = running.progress(duration);
    channels.columns.progress[channels.find(channel)] = progress;
    if (progress === 1) running.finish();
  },
});

interface Manner {
  readonly duration: number;
  readonly instantHsv: boolean;
}

function recolor(
  channel: number,
  settings: ChannelSettings,
  { duration, instantHsv }: Manner,
  firing: Firing,
): void {
  const { world } = firing;
  if (channel === 0) return;
  ColorFade.each(world, (fade, id) => {
    if (fade.channel === channel) world.destroy(id);
  });
  const fading = duration > 0 && ColorFade.start(firing, { channel, duration }) !== 0;
  if (fading) beginChannelFade(world, channel, settings, instantHsv);
  else setChannel(world, channel, settings);
}

/** Changes a colour channel. */
export const color = trigger('color', {
  doc: 'Fades a colour channel from what it shows now to new settings. Blending changes at once.',
  fields: {
    channel: channelId,
    ...channelSettings,
    duration: seconds,
    instantHsv: Channel.fields.instantHsv,
    alsoChannel: { ...channelId, doc: 'A second channel to change in the same way.' },
  },
  unmapped: ['channel', 'copy', 'alsoChannel'],
  systems: [ColorFade.system],
  fire({ channel, duration, instantHsv, alsoChannel, ...settings }, firing) {
    recolor(channel, settings, { duration, instantHsv }, firing);
    recolor(alsoChannel, settings, { duration, instantHsv }, firing);
  },
});
