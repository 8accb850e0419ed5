import { roundTilt } from './device.ts';
import type { Wiring } from './device.ts';

/** How far a drag goes for full tilt, in CSS pixels. */
const REACH = 48;

interface Stick {
  x: number;
  y: number;
}

/** Beyond full tilt the centre is pulled along, so that turning back takes no long way round. */
function tiltOf(center: Stick, { clientX, clientY }: PointerEvent): Stick {
  const length = Math.max(REACH, Math.hypot(clientX - center.x, clientY - center.y));
  const x = (clientX - center.x) / length;
  const y = (clientY - center.y) / length;
  center.x = clientX - x * REACH;
  center.y = clientY - y * REACH;
  return { x: roundTilt(x), y: roundTilt(y) };
}

/** Follows the mouse's main button, pens and fingers. Returns the function that forgets them. */
export function listenToPointers(element: HTMLElement, wiring: Wiring): () => void {
  const { page, signal } = wiring;
  const actions = wiring.actions.filter(({ binding }) => binding.pointer ?? binding.drag);
  /** The pointers that are down, each with the centre of its drag. */
  const down = new Map<number, Stick>();

  function update(event: PointerEvent): void {
    const { pointerId, clientX, timeStamp } = event;
    const center = down.get(pointerId);
    const tilt = center && tiltOf(center, event);
    const { left, width } = element.getBoundingClientRect();
    const half = clientX < left + width / 2 ? 'left' : 'right';
    for (const { binding, action } of actions) {
      const { pointer = 'anywhere', drag } = binding;
      let value = 0;
      if (tilt && (pointer === 'anywhere' || pointer === half)) value = drag ? tilt[drag] : 1;
      action.set(`pointer ${pointerId}`, value, timeStamp);
    }
  }

  function press(event: PointerEvent): void {
    if (event.button !== 0) return;
    down.set(event.pointerId, { x: event.clientX, y: event.clientY });
    update(event);
  }

  function move(event: PointerEvent): void {
    if (!down.has(event.pointerId)) return;
    // While another mouse button is held, the main one's release is reported as a move.
    if ((event.buttons & 1) === 0) down.delete(event.pointerId);
    update(event);
  }

  function release(event: PointerEvent): void {
    if (down.delete(event.pointerId)) update(event);
  }

  function refuseWhileDown(event: Event): void {
    if (down.size > 0) event.preventDefault();
  }

  if (actions.length > 0) {
    const { touchAction } = element.style;
    element.style.touchAction = 'none';
    signal.addEventListener('abort', () => (element.style.touchAction = touchAction));
    element.addEventListener('pointerdown', press, { signal });
    // A long press must not open a menu, nor a drag select the page.
    element.addEventListener('contextmenu', refuseWhileDown, { signal });
    page.addEventListener('selectstart', refuseWhileDown, { signal });
    page.addEventListener('pointermove', move, { signal, capture: true });
    page.addEventListener('pointerup', release, { signal, capture: true });
    page.addEventListener('pointercancel', release, { signal, capture: true });
  }
  return () => down.clear();
}
