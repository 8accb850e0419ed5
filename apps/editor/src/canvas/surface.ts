import { effect, signal } from '@preact/signals';
import { createRenderer } from 'tickwork/render';
import type { Renderer } from 'tickwork/render';
import type { Editor } from '../model/editor.ts';
import { perEditor } from '../model/feature.ts';
import { toolRunnerOf } from '../tools/runner.ts';
import { reportError } from '../ui/toasts.ts';
import { Sketch } from './sketch.ts';
import { Stage } from './stage.ts';

/** The surface of an editor that is on a page. */
export const surfaceOf = perEditor(() => signal<Surface | undefined>(undefined));

const CLEAR_COLOR = 0x14161c;

/** Runs `draw` in the next frame, and again after any signal that it read changes, or if it returns true. */
function onDemand(draw: (dt: number) => boolean | void): () => void {
  let request = 0;
  let last = performance.now();
  let stopWatching: (() => void) | undefined;
  const schedule = (): void => void (request ||= requestAnimationFrame(frame));
  function frame(time: number): void {
    const dt = Math.max(0, time - last) / 1000;
    [request, last] = [0, time];
    let drawn = false;
    stopWatching?.();
    stopWatching = effect(() => {
      // A second run reads nothing, so it is the last until the next frame has watched afresh.
      if (drawn) return schedule();
      drawn = true;
      try {
        if (draw(dt)) schedule();
      } catch (error) {
        reportError(error);
      }
    });
  }
  schedule();
  return () => {
    cancelAnimationFrame(request);
    stopWatching?.();
  };
}

/** Wipes a sketch, and fits its canvas to the page. */
export function clear({ context, viewport }: Sketch): void {
  const { canvas } = context;
  const [width, height] = [viewport.size.width, viewport.size.height].map((side) =>
    Math.round(side * devicePixelRatio),
  );
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.reset();
  // Chromium may go on showing an old picture if a canvas is wiped and nothing is drawn on it.
  context.fillStyle = '#00000001';
  context.fillRect(0, 0, 1, 1);
  context.fillStyle = '#000';
  context.scale(devicePixelRatio, devicePixelRatio);
}

/**
 * Three canvases: the level, the features' marks, and what follows the pointer. Each is drawn only
 * when it has changed.
 */
export class Surface {
  readonly renderer: Renderer;
  /** The topmost. */
  readonly sketch: Sketch;
  /** Set while something else, such as a playtest, draws on the canvases. */
  readonly lent = signal(false);
  readonly #stage: Stage;
  readonly #stops: (() => void)[];

  constructor(editor: Editor, [picture, ...overlays]: readonly HTMLCanvasElement[]) {
    const { viewport, doc, features } = editor;
    const [marks, top] = overlays.map(
      (canvas) => new Sketch(canvas.getContext('2d') as CanvasRenderingContext2D, viewport),
    );
    this.renderer = createRenderer(picture, { clearColor: CLEAR_COLOR });
    this.sketch = top;
    this.#stage = new Stage(editor);
    const restorations = signal(0);
    picture.addEventListener('webglcontextrestored', () => restorations.value++);
    const isIdle = (): boolean => this.lent.value || editor.editing.canvas === 'preview';
    const drawLevel = (dt: number): boolean => {
      void restorations.value;
      if (isIdle()) return false;
      const more = this.#stage.update(dt);
      this.renderer.clearColor = CLEAR_COLOR;
      this.#stage.draw(this.renderer);
      return more;
    };
    const sketching = (sketch: Sketch, draw: () => void) => (): void => {
      void [doc.revision, viewport.center];
      clear(sketch);
      if (!isIdle()) draw();
    };
    this.#stops = [
      drawLevel,
      sketching(marks, () => features.forEach((feature) => feature.overlay?.(marks, editor))),
      sketching(top, () => toolRunnerOf(editor).draw(top)),
    ].map(onDemand);
  }

  dispose(): void {
    for (const stop of this.#stops) stop();
    this.#stage.dispose();
    this.renderer.dispose();
  }
}
