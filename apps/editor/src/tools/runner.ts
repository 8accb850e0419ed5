import { batch, signal } from '@preact/signals';
import type { Signal } from '@preact/signals';
import type { Sketch } from '../canvas/sketch.ts';
import type { Editor } from '../model/editor.ts';
import { perEditor } from '../model/feature.ts';
import type { CanvasPointer, Tool, ToolState } from '../model/feature.ts';
import { reportError } from '../ui/toasts.ts';

/** Holds the present state of the tool in hand. */
export class ToolRunner {
  readonly #editor: Editor;
  /** Replaced after every event, since a state may have changed within itself. */
  readonly #current: Signal<{ readonly state: ToolState }>;
  #resting: string;

  constructor(editor: Editor) {
    this.#editor = editor;
    const state = this.#start();
    this.#current = signal({ state });
    this.#resting = state.name;
    editor.tool.subscribe(() => this.cancel());
    // An undo in the middle of a drag has taken away what the drag was doing.
    editor.doc.subscribe(({ cause }) => cause !== 'edit' && this.isBusy && this.cancel());
  }

  get tool(): Tool | undefined {
    const { tools, tool } = this.#editor;
    return tools.find(({ id }) => id === tool.value) ?? tools.at(0);
  }

  get state(): ToolState {
    return this.#current.value.state;
  }

  /** Whether it is in the middle of something. */
  get isBusy(): boolean {
    return this.state.name !== this.#resting;
  }

  /** The button going up always brings the tool back to rest, unless its state says otherwise. */
  send(event: 'down' | 'move' | 'up', pointer: CanvasPointer): void {
    const { state } = this.#current.peek();
    try {
      batch(() => {
        const next =
          state[event]?.(pointer) ?? (event === 'up' && this.isBusy ? this.#start() : state);
        this.#current.value = { state: next };
      });
    } catch (error) {
      this.cancel();
      reportError(error);
    }
  }

  /** Sets the tool aside for a state that is not its own, such as panning. */
  enter(state: ToolState): void {
    this.#current.value = { state };
  }

  cancel(): void {
    const { state } = this.#current.peek();
    const fresh = this.#start();
    this.#resting = fresh.name;
    this.#current.value = { state: fresh };
    state.cancel?.();
  }

  draw(sketch: Sketch): void {
    this.state.draw?.(sketch);
  }

  #start(): ToolState {
    return this.tool?.start(this.#editor) ?? { name: 'idle' };
  }
}

/** The runner of an editor's tools. */
export const toolRunnerOf = perEditor((editor) => new ToolRunner(editor));
