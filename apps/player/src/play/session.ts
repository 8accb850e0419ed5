import { computed, effect, signal } from '@preact/signals';
import { Problem } from 'tickwork';
import type { World } from 'tickwork';
import { startLoop } from 'tickwork/browser';
import type { Loaded, Loop, Playable } from 'tickwork/browser';
import type { DebugPanel } from 'tickwork/debug';
import type { FoundLevel } from 'tickwork/level';
import { Renderer } from 'tickwork/render';
import { clockTime, percentOf } from '../format.ts';
import { preferences, settings } from '../settings/current.ts';
import { rebound } from '../settings/keys.ts';
import { audio, hear } from '../sound.ts';
import { Marked } from './markers.ts';
import { Playthrough } from './playthrough.ts';
import { createRebindable } from './rebindable.ts';
import type { RebindableControls } from './rebindable.ts';
import type { Scorecard } from './score.ts';

/** A level can report a new problem in every tick. */
const MOST_PROBLEMS = 20;

export const REPLAY_SPEEDS = [0.5, 1, 2, 4, 16];

export interface SessionOptions {
  readonly renderer: Renderer;
  readonly scorecard: Scorecard;
  onError(error: unknown): void;
}

/** One open level: joins its playthrough to the screen, the devices, sound and the settings. */
export class Session {
  readonly game: Playable;
  readonly run: Playthrough;
  readonly controls: RebindableControls;
  /** The game's controls, with the user's keys. */
  readonly bindings = computed(() => {
    const { kit, view } = this.game;
    return rebound(view.controls, kit.name, settings.keys.value);
  });
  /** How fast a replay is shown. Play is always at full speed. */
  readonly speed = signal(1);
  readonly problems = signal<readonly string[]>([]);
  /** A level may ask for this in any tick. */
  readonly hidesAttempts = computed(
    () => this.run.tick.value > 0 && !!this.game.view.hidesAttempts?.(this.#world),
  );
  readonly #world: World;
  readonly #loop: Loop;
  readonly #stopEffects: readonly (() => void)[];
  #panel: DebugPanel | undefined;

  constructor({ game, world, replay }: Loaded, { renderer, scorecard, onError }: SessionOptions) {
    const run = new Playthrough(world, game.kit, scorecard);
    run.replay.value = replay;
    this.game = game;
    this.run = run;
    this.#world = world;
    world.provide(Renderer, renderer);
    world.provide(Marked, run.checkpoints);
    world.on(Problem, ({ message }) => this.#report(message));
    this.controls = createRebindable(renderer.canvas);
    const loop = startLoop(world, {
      controls: this.controls,
      paused: true,
      onTick: () => run.afterTick(),
      onFrame: (_, dt) => run.afterFrame(Math.min(dt, 0.25)),
      onError,
    });
    this.#loop = loop;
    this.#stopEffects = [
      effect(() => (run.flowing.value ? loop.resume() : loop.pause())),
      effect(() => {
        // The debug panel's slow motion must not outlast it.
        if (!run.lent.value) loop.speed = run.mode.value === 'watch' ? this.speed.value : 1;
      }),
      effect(() => void (run.placesCheckpoints = settings.autoCheckpoints.value)),
      effect(() =>
        this.controls.rebind(this.bindings.value, {
          mouseSpeed: settings.mouseSpeed.value,
          onUnlock: () => this.setPaused(true),
        }),
      ),
      effect(() => this.controls.lockPointer(run.isInHand.value)),
      effect(() => void (renderer.reducedMotion = preferences.value.reducedMotion)),
      effect(() => game.view.prefer?.(world, preferences.value)),
    ];
    void hear(game, world, loop);
  }

  get isTimed(): boolean {
    const { kit, level } = this.game;
    return kit.isTimed?.(level) ?? false;
  }

  /** The best so far, in words, if there is one. */
  get best(): string | undefined {
    const { best, fastest } = this.run.scorecard.score;
    if (!this.isTimed) return best > 0 ? `${percentOf(best)}%` : undefined;
    const seconds = this.run.longest || fastest;
    return seconds < Infinity ? clockTime(seconds) : undefined;
  }

  /** The level that follows the run which has ended: the game's choice, or the next in the list. */
  get next(): FoundLevel | undefined {
    const { found, from } = this.game;
    const { levels } = from.opened;
    return found.next ? found.next(this.#world) : levels[levels.indexOf(found) + 1];
  }

  /** While the debug panel is open, it stands in for the pause menu. */
  setPaused(paused: boolean): void {
    if (!this.#panel) this.run.setPaused(paused);
    else if (paused) this.#loop.pause();
    else this.#loop.resume();
  }

  togglePaused(): void {
    this.setPaused(!(this.#panel ? this.#loop.paused : this.run.paused.value));
  }

  /** Moves through the replay by some seconds, forwards or back. */
  skip(seconds: number): void {
    const { tick, tickRate } = this.#world;
    this.run.seek((this.run.sought.value ?? tick) + seconds * tickRate);
  }

  /** The panel's code is fetched the first time that it is opened. */
  async toggleDebugging(): Promise<void> {
    const { mountDebug } = await import('tickwork/debug');
    if (this.#loop.stopped) return;
    const { kit, view } = this.game;
    const world = this.#world;
    const halted = this.#loop.paused;
    const opening = !this.#panel;
    this.#panel?.dispose();
    this.#panel = undefined;
    this.run.setLent(opening);
    if (opening) {
      this.#panel = mountDebug(
        { world, loop: this.#loop, renderer: world.service(Renderer) },
        {
          name: kit.name,
          hitboxes: view.hitboxes,
          players: () => kit.players(world),
          onClose: () => void this.toggleDebugging(),
        },
      );
    }
    this.setPaused(halted);
  }

  dispose(): void {
    for (const stop of this.#stopEffects) stop();
    this.#panel?.dispose();
    this.#loop.stop();
    audio.release();
    this.controls.dispose();
  }

  #report(message: string): void {
    const known = this.problems.value;
    if (known.length < MOST_PROBLEMS && !known.includes(message)) {
      this.problems.value = [...known, message];
    }
  }
}
