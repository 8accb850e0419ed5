import { batch, signal } from '@preact/signals';
import { Problem } from 'tickwork';
import type { Replay, Snapshot, Values, World } from 'tickwork';
import { createControls, startLoop } from 'tickwork/browser';
import type { Controls, Loaded, Loop, Playable } from 'tickwork/browser';
import type { DebugPanel } from 'tickwork/debug';
import { Attempt } from 'tickwork/level';
import { Renderer } from 'tickwork/render';
import { audio, hear } from './sound.ts';

/** Seconds for which a death or a finish stays on screen before anything follows. */
const LINGER = 0.9;
/** A level can report a new problem in every tick. */
const MOST_PROBLEMS = 20;

export type Phase = 'ready' | 'running' | 'lingering' | 'ended';

/** How a run ended. */
export interface Result {
  readonly outcome: 'finished' | 'died';
  readonly ticks: number;
  readonly seconds: number;
  readonly hash: string;
}

/** One open level: its attempts, played or watched, which all start from the same snapshot. */
export class Session {
  readonly game: Playable;
  readonly phase = signal<Phase>('ready');
  readonly paused = signal(false);
  readonly watching = signal(false);
  /** How fast a replay is shown. Play is always at full speed. */
  readonly speed = signal(1);
  readonly attempts = signal(0);
  readonly progress = signal(0);
  /** The furthest that an attempt has come. */
  readonly best = signal(0);
  readonly result = signal<Result | undefined>(undefined);
  /** What there is to watch: the last win, or else the replay that was opened. */
  readonly replay = signal<Replay | undefined>(undefined);
  readonly problems = signal<readonly string[]>([]);
  /** While the debug panel is open, it decides when time runs, and no attempt ends by itself. */
  readonly debugging = signal(false);
  readonly #world: World;
  readonly #attempt: Values<typeof Attempt.fields>;
  readonly #start: Snapshot;
  readonly #controls: Controls;
  readonly #loop: Loop;
  #panel: DebugPanel | undefined;
  #lingered = 0;

  constructor(
    { game, world, replay }: Loaded,
    renderer: Renderer,
    onError: (error: unknown) => void,
  ) {
    this.game = game;
    this.replay.value = replay;
    this.#world = world;
    this.#attempt = world.resource(Attempt);
    this.#start = world.snapshot();
    world.provide(Renderer, renderer);
    world.on(Problem, ({ message }) => this.#report(message));
    this.#controls = createControls(renderer.canvas, game.view.controls);
    this.#loop = startLoop(world, {
      controls: this.#controls,
      paused: true,
      onTick: () => this.#afterTick(),
      onFrame: (_, dt) => this.#afterFrame(dt),
      onError,
    });
    void hear(game, world, this.#loop);
  }

  get heldByPanel(): boolean {
    return this.debugging.value && this.#loop.paused;
  }

  play(): void {
    this.#begin(undefined);
  }

  watch(): void {
    if (this.replay.value) this.#begin(this.replay.value);
  }

  /** Starts again whatever is going on, be it playing or watching. */
  restart(): void {
    if (this.watching.value) this.watch();
    else this.play();
  }

  setPaused(paused: boolean): void {
    if (this.debugging.value) return paused ? this.#loop.pause() : this.#loop.resume();
    const underWay = this.phase.value === 'running' || this.phase.value === 'lingering';
    this.paused.value = paused && underWay;
    this.#driveLoop();
  }

  setSpeed(speed: number): void {
    this.speed.value = speed;
    this.#driveLoop();
  }

  /** The panel's code is fetched the first time that it is opened. */
  async toggleDebugging(): Promise<void> {
    const { mountDebug } = await import('tickwork/debug');
    if (this.#loop.stopped) return;
    const { kit, view } = this.game;
    const world = this.#world;
    const halted = this.#loop.paused;
    if (this.phase.value === 'ready') this.play();
    this.#panel?.dispose();
    this.#panel = this.#panel
      ? undefined
      : mountDebug(
          { world, loop: this.#loop, renderer: world.service(Renderer) },
          {
            name: kit.name,
            hitboxes: view.hitboxes,
            players: () => kit.players(world),
            onClose: () => void this.toggleDebugging(),
          },
        );
    batch(() => {
      this.debugging.value = this.#panel !== undefined;
      this.watching.value &&= world.playing;
      this.phase.value = 'running';
      this.result.value = undefined;
      this.paused.value = false;
      this.setPaused(halted);
    });
  }

  dispose(): void {
    this.#panel?.dispose();
    this.#loop.stop();
    audio.release();
    this.#controls.dispose();
  }

  #begin(replay: Replay | undefined): void {
    const { kit } = this.game;
    const world = this.#world;
    const tryingAgain = !replay && !this.watching.value && this.attempts.value > 0;
    world.stopPlaying();
    if (tryingAgain && kit.restart) kit.restart(world, this.#start);
    else world.restore(this.#start);
    if (replay) world.play(replay);
    batch(() => {
      if (!replay) this.attempts.value++;
      this.watching.value = replay !== undefined;
      this.result.value = undefined;
      this.paused.value = false;
      this.phase.value = 'running';
    });
    this.#driveLoop();
  }

  #driveLoop(): void {
    this.#loop.speed = this.watching.value ? this.speed.value : 1;
    if (this.phase.value === 'running' && !this.paused.value) this.#loop.resume();
    else this.#loop.pause();
  }

  #afterTick(): void {
    const { outcome, progress } = this.#attempt;
    if (outcome === 'running' || this.debugging.value) return;
    const world = this.#world;
    const played = !this.watching.value;
    if (played) this.best.value = Math.max(this.best.value, progress);
    if (played && outcome === 'finished') this.replay.value = world.recording();
    if (!played || outcome === 'finished') {
      this.result.value = { outcome, ticks: world.tick, seconds: world.time, hash: world.hash() };
    }
    this.#lingered = 0;
    this.phase.value = 'lingering';
    this.#driveLoop();
  }

  #afterFrame(dt: number): void {
    this.progress.value = this.#attempt.progress;
    if (this.phase.value !== 'lingering' || this.paused.value) return;
    this.#lingered += dt;
    if (this.#lingered < LINGER) return;
    if (this.result.value) this.phase.value = 'ended';
    else this.play();
  }

  #report(message: string): void {
    const known = this.problems.value;
    if (known.length < MOST_PROBLEMS && !known.includes(message)) {
      this.problems.value = [...known, message];
    }
  }
}
