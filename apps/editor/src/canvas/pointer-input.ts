import { signal } from '@preact/signals';
import type { Point } from 'tickwork/scene';
import type { Editor } from '../model/editor.ts';
import type { CanvasPointer } from '../model/feature.ts';
import { objectsAt } from '../model/picking.ts';
import { commandItems } from '../shell/command-items.ts';
import { belongsToFocus } from '../shell/shortcuts.ts';
import { erasing } from '../tools/erase.ts';
import { panning } from '../tools/hand.ts';
import { toolRunnerOf } from '../tools/runner.ts';
import { selectAt } from '../tools/select.ts';
import { openMenu, showMenu } from '../ui/menu.tsx';

/** While Space is held, a drag pans. */
export const spaceHeld = signal(false);

const [LEFT, MIDDLE, RIGHT] = [0, 1, 2];
const DOUBLE_CLICK_MS = 350;
/** In pixels. */
const DOUBLE_CLICK_REACH = 4;
const LINE_PIXELS = 16;
/** A drag that leaves the canvas scrolls it, by this share of the overshoot in each frame. */
const EDGE_SCROLL = 0.15;
const MOST_OVERSHOOT = 150;

function overshoot(at: number, size: number): number {
  return Math.min(Math.max(at - Math.min(Math.max(at, 0), size), -MOST_OVERSHOOT), MOST_OVERSHOOT);
}

/** Turns the mouse, a pen or a finger on an element into calls of the tool in hand. */
export function listenToPointer(editor: Editor, element: HTMLElement, signal: AbortSignal): void {
  const { viewport } = editor;
  const runner = toolRunnerOf(editor);
  let latest: MouseEvent | undefined;
  let press = { time: -Infinity, x: 0, y: 0, clicks: 0 };
  let held: number | undefined;

  const onScreen = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = element.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };
  const pointerOf = (
    event: MouseEvent,
    keys: MouseEvent | KeyboardEvent = event,
  ): CanvasPointer => ({
    ...viewport.toLevel(onScreen(event)),
    shift: keys.shiftKey,
    alt: keys.altKey,
    mod: keys.ctrlKey || keys.metaKey,
    clicks: press.clicks,
  });

  function move(event: MouseEvent, keys?: KeyboardEvent): void {
    latest = event;
    const pointer = pointerOf(event, keys);
    editor.pointer.value = pointer;
    runner.send('move', pointer);
  }

  function scrollAtEdge(): void {
    if (held === undefined || !latest || signal.aborted || runner.state.name === 'panning') return;
    const { x, y } = onScreen(latest);
    const [right, below] = [overshoot(x, viewport.size.width), overshoot(y, viewport.size.height)];
    if (right !== 0 || below !== 0) {
      viewport.pan(right * EDGE_SCROLL, below * EDGE_SCROLL);
      move(latest);
    }
    requestAnimationFrame(scrollAtEdge);
  }

  function down(event: PointerEvent): void {
    if (held !== undefined) return;
    const { button, timeStamp: time, clientX: x, clientY: y } = event;
    const again =
      time - press.time < DOUBLE_CLICK_MS &&
      Math.hypot(x - press.x, y - press.y) < DOUBLE_CLICK_REACH;
    press = { time, x, y, clicks: again ? press.clicks + 1 : 1 };
    // A field that is being typed in must commit before the selection changes.
    (document.activeElement as HTMLElement | null)?.blur();
    const pointer = pointerOf(event);
    const question = editor.picking.peek();
    if (button === MIDDLE || (button === LEFT && spaceHeld.peek()))
      runner.enter(panning(editor, pointer));
    else if (question)
      return question.answer(button === LEFT ? objectsAt(editor, pointer, false)[0] : undefined);
    else if (button === LEFT) runner.send('down', pointer);
    else if (button === RIGHT && editor.tool.peek() === 'build')
      runner.enter(erasing(editor, pointer));
    else return;
    [held, latest] = [event.pointerId, event];
    element.setPointerCapture(held);
    event.preventDefault();
    requestAnimationFrame(scrollAtEdge);
  }

  function up(event: PointerEvent): void {
    if (event.pointerId !== held) return;
    held = undefined;
    if (event.type === 'pointerup') runner.send('up', pointerOf(event));
    else runner.cancel();
  }

  function wheel(event: WheelEvent): void {
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : LINE_PIXELS;
    const [x, y] = [event.deltaX * unit, event.deltaY * unit];
    // A pinch on a trackpad arrives as many small turns with Ctrl, and a mouse's notch as one large one.
    if (event.ctrlKey || event.metaKey)
      viewport.zoomBy(Math.exp(-Math.min(Math.max(y, -25), 25) / 100), pointerOf(event));
    else if (event.shiftKey && x === 0) viewport.pan(y, 0);
    else viewport.pan(x, y);
    move(event);
  }

  function openContextMenu(event: MouseEvent): void {
    event.preventDefault();
    if (editor.tool.peek() === 'build' || held !== undefined) return;
    selectAt(editor, pointerOf(event));
    const commands = editor.commands.filter(
      (each) => each.contextual && each.enabled?.(editor) !== false,
    );
    if (commands.length > 0) showMenu(commandItems(editor, commands), event);
  }

  /** What is chosen from the context menu happens where that was opened. */
  function leave(): void {
    if (!openMenu.peek()) editor.pointer.value = undefined;
  }

  function key(event: KeyboardEvent): void {
    const pressed = event.type === 'keydown';
    if (event.code === 'Space' && !(pressed && (belongsToFocus(event) || editor.playing.peek())))
      spaceHeld.value = pressed;
    const isModifier = ['Shift', 'Alt', 'Control', 'Meta'].includes(event.key);
    if (isModifier && latest && editor.pointer.peek()) move(latest, event);
  }

  const options = { signal, passive: false };
  element.addEventListener('pointerdown', down, options);
  element.addEventListener(
    'pointermove',
    (event) => (held ?? event.pointerId) === event.pointerId && move(event),
    options,
  );
  element.addEventListener('pointerup', up, options);
  element.addEventListener('lostpointercapture', up, options);
  element.addEventListener('pointerleave', leave, options);
  element.addEventListener('wheel', wheel, options);
  element.addEventListener('contextmenu', openContextMenu, options);
  addEventListener('keydown', key, options);
  addEventListener('keyup', key, options);
  addEventListener('blur', () => (spaceHeld.value = false), options);
}
