import { useEditor } from '../host.ts';

/** Called as the pointer moves, and at first where it went down. */
export type Dragged = (event: PointerEvent) => void;

/**
 * Gives a function to call when a pointer goes down. All that the drag changes is one step of the
 * history, and Escape takes it back.
 */
export function useDrag(step: string): (down: PointerEvent, dragged: Dragged) => void {
  const { doc } = useEditor();
  return (down, dragged) => {
    if (down.button !== 0) return;
    const target = down.currentTarget as HTMLElement;
    const gesture = doc.begin(step);
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const finish = (keep: boolean): void => {
      listening.abort();
      if (keep) gesture.commit();
      else gesture.cancel();
    };
    const onKey = (event: KeyboardEvent): void => {
      event.stopPropagation();
      if (event.key === 'Escape') finish(false);
    };
    down.preventDefault();
    target.setPointerCapture(down.pointerId);
    // On the window, since the control may be gone before the drag is over.
    addEventListener('pointermove', dragged, options);
    addEventListener('pointerup', () => finish(true), options);
    addEventListener('pointercancel', () => finish(false), options);
    addEventListener('keydown', onKey, options);
    dragged(down);
  };
}

/** Where a pointer is in an element, from 0 at its top left to 1 at its bottom right. */
export function shareOf(element: Element, { clientX, clientY }: PointerEvent): [number, number] {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [(clientX - left) / width, (clientY - top) / height];
}
