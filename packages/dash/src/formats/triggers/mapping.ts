import { defaultOf } from 'tickwork';
import type { Fields } from 'tickwork';
import { easingFields } from 'tickwork/motion';
import type { AnyTrigger } from 'tickwork/triggers';
import type { Kind } from '../../catalogue/kind.ts';
import { keyCodec, plainKeys, spellingOf, switchesCodec } from '../codec.ts';
import type { Codec } from '../codec.ts';

/** Which of the game's objects a trigger is, and which keys hold its fields. */
export interface TriggerMapping {
  /** The first mapping of a trigger is the one that its plain name stands for. */
  readonly id: number;
  readonly trigger: AnyTrigger;
  readonly keys: readonly Codec[];
  readonly implied?: Kind['implied'];
}

export const easingKeys = plainKeys(easingFields, { 30: 'easing', 85: 'easingRate' });

export const targetPlayerKeys = switchesCodec('targetPlayer', { 138: 1, 200: 2 });

/** As `plainKeys`, for fields whose default is not the 0 that the game takes a missing key for. */
export function zeroIfAbsent<F extends Fields>(
  fields: F,
  nameByKey: Readonly<Record<number, keyof F & string>>,
): Codec[] {
  return Object.entries(nameByKey).map(([key, name]) =>
    keyCodec(key, name, spellingOf(fields[name]), {
      means: 0,
      fieldDefault: defaultOf(fields[name]),
    }),
  );
}
