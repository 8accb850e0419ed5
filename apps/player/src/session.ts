import { batch, signal } from '@preact/signals';
import { Problem } from 'tickwork';
import type { Replay, Snapshot, Values, World } from 'tickwork';
import { createControls, startLoop } from 'tickwork/browser';
import type { Controls, Loop } from 'tickwork/browser';
import { Attempt } from 'tickwork/level';
import { Renderer } from 'tickwork/render';
import type { Game, Loaded } from './loading/load.ts';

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
  readonly game: Game;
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
  readonly #world: World;
  readonly #attempt: Values<typeof Attempt.fields>;
  readonly #start: Snapshot;
  readonly #controls: Controls;
  readonly #loop: Loop;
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
    const underWay = this.phase.value === 'running' || this.phase.value === 'lingering';
    this.paused.value = paused && underWay;
    this.#driveLoop();
  }

  setSpeed(speed: number): void {
    this.speed.value = speed;
    this.#driveLoop();
  }

  dispose(): void {
    this.#loop.stop();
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
    if (outcome === 'running') return;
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
