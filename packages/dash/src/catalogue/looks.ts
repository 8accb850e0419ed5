import { specialChannels } from '../channels.ts';
import type { Kind } from './kind.ts';

/** The player is drawn between the last layer behind it (3) and the first in front (5). */
export const PLAYER_LAYER = 4;

/** How a kind is drawn where its object says nothing else. */
export interface Look {
  /** A name in the view's art. */
  readonly image: string;
  readonly layer: number;
  readonly order: number;
  readonly channel: number;
  /** 0 if the kind has only one colour. */
  readonly detailChannel: number;
}

/** Undefined for a kind that is not drawn. */
export function lookOf({ id, role, hitbox }: Kind): Look | undefined {
  if (!hitbox) return undefined;
  const channel = role === 'gadget' ? 0 : specialChannels.object;
  return { image: String(id), layer: 5, order: 2, channel, detailChannel: 0 };
}
