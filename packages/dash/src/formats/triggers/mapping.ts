import { easingFields } from 'tickwork/motion';
import type { AnyTrigger } from 'tickwork/triggers';
import { plainKeys } from '../codec.ts';
import type { Codec } from '../codec.ts';

/** Which of the game's objects a trigger is, and which keys hold its fields. */
export interface TriggerMapping {
  /** The first mapping of a trigger is the one that its plain name stands for. */
  readonly id: number;
  readonly trigger: AnyTrigger;
  readonly keys: readonly Codec[];
}

export const easingKeys = plainKeys(easingFields, { 30: 'easing', 85: 'easingRate' });
