import { effect, signal } from '@preact/signals';
import { Problem } from 'tickwork';
import type { Replay, World } from 'tickwork';
import { Renderer } from 'tickwork/render';
import { hitboxPen } from '../canvas/marks.ts';
import { clear, surfaceOf } from '../canvas/surface.ts';
import type { Surface } from '../canvas/surface.ts';
import type { Editor } from '../model/editor.ts';
import { perEditor } from '../model/feature.ts';
import { viewOptions } from '../model/view-options.ts';
import { toolRunnerOf } from '../tools/runner.ts';
import type { Trail } from './trail.ts';

/** One use of the canvas by the game itself. */
export interface Show {
  readonly kind: 'playtest' | 'scrub' | 'preview';
  /** It is aborted when the show ends, for whatever reason. */
  readonly ended: AbortSignal;
  readonly surface: Surface;
}

/** A level can report a new problem in every tick. */
const MOST_PROBLEMS = 5;

/** Lends the canvas to one show at a time, and keeps what the last playtest left behind. */
export class Screening {
  readonly kind = signal<Show['kind'] | undefined>(undefined);
  /** What is going on, in a few words. */
  readonly status = signal('');
  /** What the running level has complained of. */
  readonly problems = signal<readonly string[]>([]);
  readonly debugging = signal(false);
  /** For kits whose levels can be played in several ways. Empty for the usual one. */
  readonly difficulty = signal('');
  readonly trail = signal<Trail | undefined>(undefined);
  /** The inputs of the last playtest that began at the beginning. */
  lastRun: Replay | undefined;
  readonly #editor: Editor;
  #running: AbortController | undefined;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  /** Ends any show, and begins another. Undefined if there is no canvas. */
  begin(kind: Show['kind']): Show | undefined {
    const editor = this.#editor;
    const surface = surfaceOf(editor).peek();
    this.#running?.abort();
    if (!surface) return undefined;
    const running = (this.#running = new AbortController());
    toolRunnerOf(editor).cancel();
    editor.pointer.value = undefined;
    surface.lent.value = true;
    editor.playing.value = kind === 'playtest';
    this.kind.value = kind;
    this.status.value = 'Building…';
    this.problems.value = [];
    const stopWatching = effect(
      () => void (surfaceOf(editor).value !== surface && running.abort()),
    );
    running.signal.addEventListener('abort', () => {
      stopWatching();
      surface.lent.value = editor.playing.value = false;
      this.kind.value = undefined;
    });
    return { kind, ended: running.signal, surface };
  }

  stop(): void {
    this.#running?.abort();
  }

  report(message: string): void {
    const known = this.problems.peek();
    if (known.length < MOST_PROBLEMS && !known.includes(message))
      this.problems.value = [...known, message];
  }

  /** Has a world draw on the canvas, with its hitboxes if they are wanted, until the show ends. */
  attach({ surface, ended }: Show, world: World): void {
    const { renderer, sketch } = surface;
    const { hitboxes } = this.#editor.workbench.view;
    const pen = hitboxPen(sketch, ({ x, y }) => renderer.world.toCanvas(x, y));
    let marked = true;
    const afterFrame = (): void => {
      if (marked) clear(sketch);
      marked = viewOptions.hitboxes.peek();
      if (marked) hitboxes?.(world, renderer.world.box, pen);
    };
    world.provide(Renderer, renderer);
    const stops = [
      world.on(Problem, ({ message }) => this.report(message)),
      world.watch({ afterFrame }),
    ];
    for (const stop of stops) ended.addEventListener('abort', stop);
  }
}

/** An editor's screening. */
export const screeningOf = perEditor((editor) => new Screening(editor));
