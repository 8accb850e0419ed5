import { component } from 'tickwork';
import { groupId } from '../groups/components.ts';
import { channelId } from './channel.ts';
import { hsvShift } from './hsv.ts';

/** A colour laid over a channel or a group for as long as its entity lives, as a pulse is. */
export const ColorOverlay = component(
  'ColorOverlay',
  {
    channel: { ...channelId, doc: 'The channel that it covers, if any.' },
    group: { ...groupId, doc: 'The group that it covers, if any.' },
    parts: { type: 'enum', options: ['both', 'base', 'detail'], doc: "Of the group's sprites." },
    amount: { type: 'f32', min: 0, max: 1 },
    color: 'color',
    useHsv: { type: 'bool', doc: 'Shows a shifted colour in place of its own.' },
    hsv: hsvShift,
    staticHsv: {
      type: 'bool',
      default: true,
      doc: 'Fades to the fully shifted colour. Otherwise the shift itself grows as it fades in.',
    },
    copy: { ...channelId, doc: 'The channel to shift. With 0, it shifts the colour beneath.' },
    rank: { type: 'f64', doc: 'Higher ranks lie on top.' },
  },
  { sparse: true, cosmetic: true, doc: 'A colour laid over a channel or a group.' },
);
