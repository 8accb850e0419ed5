import type { Body } from './body.ts';
import { endDash } from './dashing.ts';

/** Ends all that holding the button keeps going. */
export function letGo(body: Body): void {
  const { buttons, state } = body;
  buttons.holding = buttons.unspent = false;
  if (state.lift > 0 && state.launched) body.report('robotBoostEnd');
  state.lift = 0;
  endDash(body);
}
