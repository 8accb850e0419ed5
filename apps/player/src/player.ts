import { batch, computed, signal } from '@preact/signals';
import { Failure, fromAddress, loadGame, loadNeighbour } from 'tickwork/browser';
import type { Loaded, LoadOptions, Playable, Source, Task } from 'tickwork/browser';
import { kits } from 'tickwork/kits';
import type { FoundLevel } from 'tickwork/level';
import { createRenderer } from 'tickwork/render';
import type { Renderer } from 'tickwork/render';
import type { BundledLevel } from './bundled.ts';
import { firstLight } from './first-level.ts';
import type { Route, SharedOrigin } from './online/route.ts';
import { markers } from './play/markers.ts';
import type { Scorecard } from './play/score.ts';
import { Session } from './play/session.ts';
import { ShownTask } from './shown-task.ts';
import type { KeptLevel } from './storage/database.ts';
import { describeLevel, Shelf } from './storage/shelf.ts';

/** A question to the user: which of a file's levels? */
export interface Choice {
  readonly file: string;
  readonly levels: readonly FoundLevel[];
  pick(level: FoundLevel): void;
}

/** What is in front: a panel, or the game itself. */
export type Screen = Cover | 'starting' | 'home' | 'ready' | 'paused' | 'ended' | 'game';

/** The screens that lie over another, and that Escape closes. */
const COVERS = ['failure', 'choice', 'loading', 'settings', 'online'] as const;
type Cover = (typeof COVERS)[number];

/** Milliseconds that the first screen waits for storage, which may never answer. */
const PATIENCE = 3000;

interface Opening {
  /** What its score is kept under. By default the file's content decides. */
  readonly id?: string;
  /** Which of the file's levels. By default the user is asked. */
  readonly index?: number;
  /** It joins the home screen. */
  readonly keep?: boolean;
  /** A replay that came with it plays at once. */
  readonly watch?: boolean;
  readonly shared?: SharedOrigin;
}

export function idOf({ name }: BundledLevel): string {
  return `bundled/${name}`;
}

/** The app's state and all that can be done to it. The interface only shows it and calls it. */
export class Player {
  readonly canvas: HTMLCanvasElement;
  readonly session = signal<Session | undefined>(undefined);
  readonly task = signal<ShownTask | undefined>(undefined);
  readonly choice = signal<Choice | undefined>(undefined);
  readonly failure = signal<Failure | undefined>(undefined);
  readonly inSettings = signal(false);
  /** The page of the shared levels that is showing. */
  readonly online = signal<Route | undefined>(undefined);
  /** Which shared level is open, if one is. */
  readonly shared = signal<SharedOrigin | undefined>(undefined);
  readonly shelf = new Shelf();
  readonly screen = computed(() => this.#findScreen());
  readonly #started = signal(false);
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

  get isCovered(): boolean {
    return COVERS.some((cover) => cover === this.screen.value);
  }

  /** Opens the addresses given. Without any, a first visit opens a level, and later ones go home. */
  async start(query: URLSearchParams): Promise<void> {
    const [level, replay, shared] = ['level', 'replay', 'shared'].map((name) => query.get(name));
    if (shared) this.goOnline({ page: 'level', id: Number(shared) });
    if (!level) {
      await Promise.race([this.shelf.ready, new Promise((done) => setTimeout(done, PATIENCE))]);
      const busy = this.screen.value !== 'starting';
      if (!busy && (replay || this.shelf.isEmpty)) await this.openBundled(firstLight);
    }
    const sources = [level, replay].flatMap((address) => (address ? [fromAddress(address)] : []));
    const loading = this.#load(sources, { watch: true });
    this.#started.value = true;
    await loading;
  }

  /** Opens a folder, a level, a replay to watch, or both. If that fails, the open level stays. */
  open(sources: readonly Source[]): Promise<void> {
    return this.#load(sources, { keep: true, watch: true });
  }

  /** Opens another level of the open one's pack or file: the one given, or else the user's choice. */
  openNeighbour(game: Playable, found?: FoundLevel): Promise<void> {
    return this.#loadWith((options) => loadNeighbour(game, found, options), { keep: true });
  }

  openBundled(bundled: BundledLevel): Promise<void> {
    const { name, level, replay } = bundled;
    return this.#load([fromAddress(level, name), fromAddress(replay, name)], { id: idOf(bundled) });
  }

  openKept(level: KeptLevel): Promise<void> {
    const { name, id, index } = level;
    const read = (): Promise<Uint8Array> => this.shelf.readFile(level);
    return this.#load([{ name, verb: 'Reading', read }], { id, index });
  }

  openShared(sources: readonly Source[], shared: SharedOrigin): Promise<void> {
    return this.#load(sources, { shared, watch: true });
  }

  goOnline(route: Route): void {
    this.session.value?.setPaused(true);
    this.online.value = route;
  }

  goHome(): void {
    batch(() => {
      this.dismiss();
      this.#leave();
    });
  }

  /** Closes a message, a choice or the settings, or gives up loading. */
  dismiss(): void {
    if (!this.canDraw) return;
    this.task.value?.cancel();
    batch(() => {
      this.task.value = undefined;
      this.choice.value = undefined;
      this.failure.value = undefined;
      this.inSettings.value = false;
      this.online.value = undefined;
    });
  }

  fail(title: string, error: unknown): void {
    this.failure.value = error instanceof Failure ? error : new Failure(title, error);
  }

  #findScreen(): Screen {
    const session = this.session.value;
    if (this.failure.value) return 'failure';
    if (this.choice.value) return 'choice';
    if (this.task.value) return 'loading';
    if (this.inSettings.value) return 'settings';
    if (this.online.value) return 'online';
    if (!session) return this.#started.value ? 'home' : 'starting';
    if (session.run.paused.value) return 'paused';
    const phase = session.run.phase.value;
    return phase === 'ready' || phase === 'ended' ? phase : 'game';
  }

  async #load(sources: readonly Source[], opening: Opening): Promise<void> {
    if (sources.length > 0) await this.#loadWith((options) => loadGame(sources, options), opening);
  }

  async #loadWith(
    load: (options: LoadOptions) => Promise<Loaded>,
    opening: Opening,
  ): Promise<void> {
    const renderer = this.#renderer;
    if (!renderer) return;
    const task = new ShownTask();
    batch(() => {
      this.dismiss();
      this.session.value?.setPaused(true);
      this.task.value = task;
    });
    try {
      const loaded = await load({
        kits,
        task,
        plugins: [markers],
        current: this.session.value?.game,
        choose: async (file, levels) =>
          levels[opening.index ?? -1] ?? this.#ask(file, levels, task),
      });
      if (!task.signal.aborted) this.#enter(loaded, renderer, opening);
    } catch (error) {
      if (!task.signal.aborted) this.fail('Cannot open the level', error);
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

  #enter(loaded: Loaded, renderer: Renderer, opening: Opening): void {
    const { game } = loaded;
    const { name } = game.level;
    const open = this.session.value;
    // A replay that comes alone leaves the level as it was.
    const scorecard = game === open?.game ? open.run.scorecard : this.#register(game, opening);
    this.#leave();
    const onError = (error: unknown): void => {
      this.#leave();
      this.fail(`${name} has stopped`, error);
    };
    const session = new Session(loaded, { renderer, scorecard, onError });
    if (opening.watch) session.run.begin('watch');
    if (document.hidden) session.setPaused(true);
    this.session.value = session;
    this.shared.value = opening.shared;
    document.title = `${name} · Tickwork`;
  }

  #register(game: Playable, { id, keep }: Opening): Scorecard {
    if (id !== undefined) return this.shelf.scorecardOf(id);
    const level = describeLevel(game);
    if (keep) void this.shelf.keep(level, game.origin);
    return this.shelf.scorecardOf(level.id);
  }

  #leave(): void {
    this.session.value?.dispose();
    this.session.value = this.shared.value = undefined;
    document.title = 'Tickwork';
  }
}
