import type { Wiring } from './device.ts';

/** Follows the mouse's main button, pens and fingers. Returns the function that forgets them. */
export function listenToPointers(element: HTMLElement, wiring: Wiring): () => void {
  const { page, signal } = wiring;
  const actions = wiring.actions.filter(({ binding }) => binding.pointer);
  const down = new Set<number>();

  function update({ pointerId, clientX, timeStamp }: PointerEvent): void {
    const { left, width } = element.getBoundingClientRect();
    const half = clientX < left + width / 2 ? 'left' : 'right';
    for (const { binding, action } of actions) {
      const inside = binding.pointer === 'anywhere' || binding.pointer === half;
      action.set(`pointer ${pointerId}`, Number(inside && down.has(pointerId)), timeStamp);
    }
  }

  function press(event: PointerEvent): void {
    if (event.button !== 0) return;
    down.add(event.pointerId);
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
