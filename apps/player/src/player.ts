import { batch, computed, signal } from '@preact/signals';
import { Failure, fromAddress, loadGame } from 'tickwork/browser';
import type { Loaded, Source, Task } from 'tickwork/browser';
import { kits } from 'tickwork/kits';
import type { FoundLevel } from 'tickwork/level';
import { createRenderer } from 'tickwork/render';
import type { Renderer } from 'tickwork/render';
import { firstLight } from './bundled.ts';
import { Session } from './session.ts';
import { ShownTask } from './shown-task.ts';

/** A question to the user: which of a file's levels? */
export interface Choice {
  readonly file: string;
  readonly levels: readonly FoundLevel[];
  pick(level: FoundLevel): void;
}

/** What is in front: a panel, or the game itself. */
export type Screen =
  | 'failure'
  | 'choice'
  | 'loading'
  | 'empty'
  | 'ready'
  | 'paused'
  | 'ended'
  | 'game';

/** The app's state and all that can be done to it. The interface only shows it and calls it. */
export class Player {
  readonly canvas: HTMLCanvasElement;
  readonly session = signal<Session | undefined>(undefined);
  readonly task = signal<ShownTask | undefined>(undefined);
  readonly choice = signal<Choice | undefined>(undefined);
  readonly failure = signal<Failure | undefined>(undefined);
  readonly screen = computed(() => this.#findScreen());
  readonly #renderer: Renderer | undefined;

  constructor(canvas: HTMLCanvasElement) {
    this.canvas = canvas;
    try {
      this.#renderer = createRenderer(canvas);
    } catch (error) {
      this.failure.value = new Failure('The player cannot draw', error);
    }
  }

  get canDraw(): boolean {
    return this.#renderer !== undefined;
  }

  /** Opens a level, a replay to watch, or both. If that fails, the open level stays. */
  async open(sources: readonly Source[]): Promise<void> {
    const session = await this.#load(sources);
    session?.watch();
    if (document.hidden) session?.setPaused(true);
  }

  async openBundled({ name, level, replay } = firstLight): Promise<void> {
    await this.#load([fromAddress(level, name), fromAddress(replay, name)]);
  }

  /** Closes a message or a choice, or gives up loading. */
  dismiss(): void {
    if (!this.canDraw) return;
    this.task.value?.cancel();
    batch(() => {
      this.task.value = undefined;
      this.choice.value = undefined;
      this.failure.value = undefined;
    });
  }

  #findScreen(): Screen {
    const session = this.session.value;
    if (this.failure.value) return 'failure';
    if (this.choice.value) return 'choice';
    if (this.task.value) return 'loading';
    if (!session) return 'empty';
    if (session.paused.value) return 'paused';
    const phase = session.phase.value;
    return phase === 'ready' || phase === 'ended' ? phase : 'game';
  }

  async #load(sources: readonly Source[]): Promise<Session | undefined> {
    const renderer = this.#renderer;
    if (!renderer || sources.length === 0) return undefined;
    const task = new ShownTask();
    batch(() => {
      this.dismiss();
      this.session.value?.setPaused(true);
      this.task.value = task;
    });
    try {
      const loaded = await loadGame(sources, {
        kits,
        task,
        current: this.session.value?.game,
        choose: (file, levels) => this.#ask(file, levels, task),
      });
      return task.signal.aborted ? undefined : this.#enter(loaded, renderer);
    } catch (error) {
      if (!task.signal.aborted) this.#fail('Cannot open the level', error);
      return undefined;
    } finally {
      if (this.task.value === task) this.task.value = undefined;
    }
  }

  #ask(file: string, levels: readonly FoundLevel[], { signal }: Task): Promise<FoundLevel> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      signal.addEventListener('abort', () => reject(signal.reason));
      const pick = (level: FoundLevel): void => {
        this.choice.value = undefined;
        resolve(level);
      };
      this.choice.value = { file, levels, pick };
    });
  }

  #enter(loaded: Loaded, renderer: Renderer): Session {
    const { name } = loaded.game.level;
    this.#leave();
    const session = new Session(loaded, renderer, (error) => {
      this.#leave();
      this.#fail(`${name} has stopped`, error);
    });
    this.session.value = session;
    document.title = `${name} · Tickwork`;
    return session;
  }

  #leave(): void {
    this.session.value?.dispose();
    this.session.value = undefined;
  }

  #fail(title: string, error: unknown): void {
    this.failure.value = error instanceof Failure ? error : new Failure(title, error);
  }
}
