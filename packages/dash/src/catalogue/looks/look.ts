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

/** The looks of kinds with the same defaults, from each image to the ids that show it. */
export function drawn(defaults: Defaults, images: Readonly<Record<string, string>>): LookEntry[] {
  const [layer, order, channel, detailChannel = 0] = defaults;
  return Object.entries(images).flatMap(([image, ids]) =>
    idsIn(ids).map((id): LookEntry => [id, { image, layer, order, channel, detailChannel }]),
  );
}

/** For a set whose members' ids are listed in the order of its variants. An id of 0 is a gap. */
export function series(variants: readonly string[], ids: string): Record<string, string> {
  const pairs = idsIn(ids).map((id, index) => [variants[index], String(id)]);
  return Object.fromEntries(pairs.filter(([, id]) => id !== '0'));
}
