import { component, service } from 'tickwork';
import type { EntityId } from 'tickwork';
import { channelId } from './color/channel.ts';
import { hsvShift } from './color/hsv.ts';

/** How an entity looks. It is drawn at its `Transform`. */
export const Sprite = component(
  'Sprite',
  {
    image: { type: 'text', doc: 'A name in the art that the renderer was given.' },
    layer: { type: 'i8', doc: 'Higher layers are drawn over lower ones.' },
    order: { type: 'i16', doc: 'Decides within a layer, among sprites that blend alike.' },
    tint: { type: 'color', doc: "Multiplies the channel's colour." },
    opacity: { type: 'f32', default: 1, min: 0, max: 1 },
    blending: { type: 'bool', doc: 'Adds its light to what is behind, whatever its channel does.' },
    channel: { ...channelId, doc: 'Colours the base parts of the image. 0 is white.' },
    detailChannel: { ...channelId, doc: 'Colours the detail parts of the image.' },
    hsv: hsvShift,
    detailHsv: hsvShift,
    noGlow: { type: 'bool', doc: 'Leaves out the parts of the image that are its glow.' },
    highDetail: { type: 'bool', doc: 'Left out in low-detail mode.' },
  },
  { freezes: true, cosmetic: true, doc: 'How an entity looks.' },
);

/** Text that an entity shows in the colour of its `Sprite`. */
export const Label = component(
  'Label',
  {
    text: 'text',
    size: { type: 'f32', default: 24, doc: 'The height of a line, in world units.' },
    align: { type: 'enum', options: ['center', 'left', 'right'] },
    spacing: { type: 'f32', doc: 'Added between letters, in world units.' },
    font: { type: 'text', doc: "A CSS font family list. Without one, it is the renderer's." },
    outline: { type: 'bool', doc: 'A black edge keeps it legible on any background.' },
  },
  { sparse: true, cosmetic: true, doc: 'Text that an entity shows.' },
);

/** Each is asked for the text of a label that is being drawn, and the first to give one decides. */
export const LabelWriters = service(
  'LabelWriters',
  (): ((id: EntityId) => string | undefined)[] => [],
);

/** Hides one entity, which may be part of the frozen level. */
export const Hidden = component('Hidden', {}, { sparse: true, cosmetic: true, doc: 'Not drawn.' });
