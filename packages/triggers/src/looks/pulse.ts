import { channelId, ColorOverlay, groupId, hsvShift } from 'tickwork/scene';
import { action } from '../engine/action.ts';
import { seconds } from '../engine/targets.ts';
import { trigger } from '../engine/trigger.ts';

const timing = {
  fadeIn: { ...seconds, min: 0 },
  hold: { ...seconds, min: 0 },
  fadeOut: { ...seconds, min: 0 },
} as const;

const targets = { channel: channelId, group: groupId } as const;

const Pulsing = action('Pulsing', {
  doc: 'A pulse under way. Its entity also has the ColorOverlay, so stopping it ends the effect.',
  stage: 'end',
  fields: { ...targets, ...timing },
  writes: [ColorOverlay],
  step({ fadeIn, hold, fadeOut }, running) {
    const { world, id, elapsed } = running;
    const length = fadeIn + hold + fadeOut;
    if (running.progress(length) === 1) return running.finish();
    const amount =
      elapsed > fadeIn + hold ? (length - elapsed) / fadeOut : running.progress(fadeIn);
    world.columns(ColorOverlay).amount[world.rowOf(id, ColorOverlay)] = amount;
  },
});

/** Lays a colour over a channel or a group for a while. */
export const pulse = trigger('pulse', {
  doc: 'Lays a colour over a channel or a group for a while. Later pulses lie on top of earlier ones.',
  fields: {
    ...targets,
    parts: ColorOverlay.fields.parts,
    color: 'color',
    useHsv: ColorOverlay.fields.useHsv,
    hsv: hsvShift,
    staticHsv: ColorOverlay.fields.staticHsv,
    copy: ColorOverlay.fields.copy,
    ...timing,
    exclusive: { type: 'bool', doc: 'Ends the other pulses on the same target.' },
  },
  unmapped: ['copy'],
  systems: [Pulsing.system],
  fire({ fadeIn, hold, fadeOut, exclusive, ...look }, firing) {
    const { world, serial } = firing;
    const { channel, group } = look;
    if (exclusive) {
      Pulsing.each(world, (other, id) => {
        if (other.channel === channel && other.group === group) world.destroy(id);
      });
    }
    const id = Pulsing.start(firing, { channel, group, fadeIn, hold, fadeOut });
    if (id !== 0) world.addNow(id, ColorOverlay({ ...look, rank: serial }));
  },
});
