import { LAST_CHANNEL } from '../channels.ts';
import { toNumber } from './codec.ts';
import type { Codec } from './codec.ts';

/** How a record says "use a player's colour". */
interface PlayerKeys {
  readonly keys: readonly number[];
  /** Returns the player's channel. */
  read(pairs: ReadonlyMap<string, string>): number | undefined;
}

/** We treat a player's colour as a copy of its channel. A true copy outranks it. */
export function copyCodec(copyKey: number, player: PlayerKeys): Codec {
  return {
    keys: [copyKey, ...player.keys],
    read(pairs, values) {
      const copied = Math.min(Math.trunc(toNumber(pairs.get(String(copyKey)))), LAST_CHANNEL);
      const copy = copied > 0 ? copied : player.read(pairs);
      if (copy) values.copy = copy;
    },
    write({ copy }, pairs) {
      if (copy) pairs.set(String(copyKey), String(copy));
    },
  };
}
