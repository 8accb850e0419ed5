import { idsIn } from '../kind.ts';

/** How a kind is drawn where its object says nothing else. */
export interface Look {
  /** A family of the view's art and then its arguments, such as `spike 30 14 dark`. */
  readonly image: string;
  readonly layer: number;
  readonly order: number;
  readonly channel: number;
  /** 0 if the kind has only one colour. */
  readonly detailChannel: number;
}

export type LookEntry = readonly [id: number, look: Look];

/** What some kinds share: their layer and order, and their base and detail channels. */
export type Defaults = readonly [layer: number, order: number, channel: number, detail?: number];

/** From a list of ids, such as `'1-4 6'`, to the image that they all show. */
export type Images = Readonly<Record<string, string>>;

/** The looks of kinds with the same defaults. */
export function drawn(defaults: Defaults, images: Images): LookEntry[] {
  const [layer, order, channel, detailChannel = 0] = defaults;
  return Object.entries(images).flatMap(([ids, image]) =>
    idsIn(ids).map((id): LookEntry => [id, { image, layer, order, channel, detailChannel }]),
  );
}

/** For a set whose members' ids are listed in the order of its images. An id of 0 is a gap. */
export function series(images: readonly string[], ids: string): Images {
  const pairs = idsIn(ids).map((id, index) => [id, images[index]]);
  return Object.fromEntries(pairs.filter(([id]) => id !== 0));
}
