import { resource } from 'tickwork';
import type { Values } from 'tickwork';
import { channelId } from '../color/channel.ts';
import { hsvShift } from '../color/hsv.ts';
import { groupId } from '../groups/components.ts';

/** What a gradient is. */
export const gradientFields = {
  id: { type: 'i32', doc: 'It replaces the gradient with the same.' },
  channel: { ...channelId, doc: 'Its colour at the start.' },
  hsv: hsvShift,
  endChannel: channelId,
  endHsv: hsvShift,
  angle: { type: 'f64', unit: 'degrees', doc: 'Clockwise. At 0 it runs from left to right.' },
  blend: { type: 'enum', options: ['normal', 'add', 'multiply', 'invert'] },
  layer: { type: 'i16', doc: 'It lies on top of the sprites of this layer.' },
  top: { ...groupId, doc: "The object at its top edge. Without one, the edge is the screen's." },
  bottom: groupId,
  left: groupId,
  right: groupId,
  corners: {
    type: 'bool',
    doc: 'Those four are its bottom left, bottom right, top left and top right corners instead.',
  },
} as const;

const shownFields = {
  ...gradientFields,
  owner: { type: 'entity', doc: 'The groups of this entity, if any, fade, hide and turn it.' },
} as const;

/** A gradient that is being shown. */
export type Gradient = Readonly<Values<typeof shownFields>>;

/** The gradients that are being shown. */
export const Gradients = resource(
  'Gradients',
  { shown: { type: 'list', of: { type: 'record', fields: shownFields } } },
  { cosmetic: true, doc: 'The gradients that are being shown.' },
);
