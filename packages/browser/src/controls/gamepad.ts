import type { Binding } from 'tickwork/level';
import { roundTilt } from './device.ts';
import type { Wiring } from './device.ts';

/** A stick that acts as a button goes down and up at different tilts, so it never chatters. */
const PRESS_TILT = 0.5;
const RELEASE_TILT = 0.4;

function readPad(pad: Gamepad, binding: Binding, deadZone: number, held: boolean): number {
  const { buttons, negative, axis } = binding;
  if (buttons) for (const index of buttons) if (pad.buttons[index]?.pressed) return 1;
  if (negative?.buttons)
    for (const index of negative.buttons) if (pad.buttons[index]?.pressed) return -1;
  if (!axis) return 0;
  const tilt = pad.axes[axis.index] ?? 0;
  if (axis.direction) return Number(tilt * axis.direction > (held ? RELEASE_TILT : PRESS_TILT));
  const strength = Math.min((Math.abs(tilt) - deadZone) / (1 - deadZone), 1);
  return strength > 0 ? roundTilt(Math.sign(tilt) * strength) : 0;
}

function connectedPads({ navigator }: Window): readonly (Gamepad | null)[] {
  try {
    return navigator.getGamepads();
  } catch {
    // An insecure page has no such function, and an embedded one may be forbidden to call it.
    return [];
  }
}

/** Gamepads send no events. Returns the function that reads them all. */
export function watchGamepads(wiring: Wiring, deadZone: number): (time: number) => void {
  const watched = wiring.actions
    .filter(({ binding }) => binding.buttons ?? binding.axis ?? binding.negative?.buttons)
    .map(({ binding, action }) => ({ binding, action, held: false }));

  return (time) => {
    if (watched.length === 0) return;
    const pads = connectedPads(wiring.page);
    for (const each of watched) {
      let strongest = 0;
      let changedAt = time;
      for (const pad of pads) {
        if (!pad?.connected) continue;
        const value = readPad(pad, each.binding, deadZone, each.held);
        if (Math.abs(value) > Math.abs(strongest)) strongest = value;
        changedAt = Math.min(changedAt, pad.timestamp);
      }
      each.held = strongest !== 0;
      each.action.set('gamepad', strongest, changedAt);
    }
  };
}
