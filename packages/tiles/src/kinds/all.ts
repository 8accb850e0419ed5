import type { Kind } from '../board/kind.ts';
import { actorKinds } from './actors.ts';
import { floorKinds } from './floors.ts';
import { itemKinds } from './items.ts';
import { stoneKinds } from './stones.ts';

/** Every built-in kind, by name. */
export const kinds: ReadonlyMap<string, Kind> = new Map(
  [...floorKinds, ...itemKinds, ...stoneKinds, ...actorKinds].map((kind) => [kind.name, kind]),
);
