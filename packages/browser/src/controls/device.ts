import type { Binding } from 'tickwork/level';
import type { Action } from './action.ts';

export interface BoundAction {
  readonly name: string;
  readonly binding: Binding;
  readonly action: Action;
}

/** What a device needs in order to listen. */
export interface Wiring {
  readonly actions: readonly BoundAction[];
  readonly page: Window;
  /** Ends the listening. */
  readonly signal: AbortSignal;
}
