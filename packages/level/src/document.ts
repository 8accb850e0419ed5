import type { Fields, PartialValues } from 'tickwork';
import { channelId, channelSettings, groupId, hsvShift, Sprite, Transform } from 'tickwork/scene';
import { sliderFields } from './sliders/fields.ts';
import type { LevelSlider } from './sliders/fields.ts';

/** What a file's original format held that Tickwork does not understand, kept to write it back. */
const foreign = { type: 'text', doc: 'Kept from an imported file, to be written back.' } as const;

/** The fields that objects of every kit have. A kit may add more. */
export const objectFields = {
  ...Transform.fields,
  flipX: 'bool',
  flipY: 'bool',
  layer: { ...Sprite.fields.layer, doc: "Higher is in front. The default is the type's." },
  order: { ...Sprite.fields.order, doc: "Within a layer. The default is the type's." },
  channel: { ...channelId, doc: "The base colour. The default is the type's." },
  detailChannel: { ...channelId, doc: "The detail colour. The default is the type's." },
  hsv: hsvShift,
  detailHsv: hsvShift,
  groups: { type: 'list', of: { ...groupId, use: 'member' } },
  parentOf: {
    type: 'list',
    of: { ...groupId, use: 'member' },
    doc: 'The groups that this object stands for.',
  },
  hidden: { type: 'bool', doc: 'Works as usual, but is not drawn.' },
  editorLayer: 'i16',
  secondEditorLayer: {
    type: 'i16',
    doc: 'An editor shows it on this layer too, unless that is 0.',
  },
  foreign,
} as const;

/** The fields of a colour channel in a level. */
export const channelFields = { id: channelId, ...channelSettings, foreign } as const;

type Draft<F> = { -readonly [K in keyof PartialValues<F>]: PartialValues<F>[K] };

/** One placed thing. Fields that are absent have their defaults. */
export type LevelObject<Extra extends Fields = Record<never, never>> = Draft<
  typeof objectFields & Extra
> & {
  /** A name from the kit's catalogue. */
  type: string;
  /** Values for the fields that are particular to the type, such as a trigger's. */
  options?: Record<string, unknown>;
};

export type LevelChannel = Draft<typeof channelFields>;

/** A level of any kit, as plain data. It is what importers make, editors change and kits load. */
export interface Level {
  /** The name of the kit that plays it. */
  kit: string;
  name: string;
  author?: string;
  description?: string;
  /** Values for the kit's `settings`. */
  settings: Record<string, unknown>;
  channels: LevelChannel[];
  sliders?: LevelSlider[];
  /** Their order matters: it breaks ties in drawing, colliding and firing. */
  objects: LevelObject[];
  /**
   * Scripts and other files that it needs, by path, so that a level is whole without the folder it
   * came from. One that is not text is in base64, and its path ends in `.base64`.
   */
  files?: Record<string, string>;
  /** What an imported file held besides, under names that its kit chose. */
  foreign?: Record<string, string>;
}

/** The parts of a level that are single texts. */
export const textFields = {
  kit: { type: 'text', doc: 'The name of the kit that plays the level.' },
  name: 'text',
  author: 'text',
  description: 'text',
} as const;

/** The parts of a level that are lists of records and mean the same in every kit. */
export const listFields = { channels: channelFields, sliders: sliderFields } as const;
