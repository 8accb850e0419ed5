import { batch, computed, signal } from '@preact/signals';
import { math } from 'tickwork';
import type { Replay, Snapshot, World } from 'tickwork';
import { Attempt } from 'tickwork/level';
import type { KitRules } from 'tickwork/level';
import { percentOf } from '../format.ts';
import { Checkpoints } from './checkpoints.ts';
import { isOver, Rewinder } from './rewinder.ts';
import type { Scorecard } from './score.ts';

/** Seconds for which a death or a finish stays on screen before anything follows. */
const LINGER = 0.9;
/** Seconds for which the game stands still after going back, for the player to find their place. */
const POISE = 0.35;
/** Game seconds undone in each second of rewinding. */
const REWIND_SPEED = 1.5;
/** Seconds that a seek may take of each frame. Of a slow frame it takes half. */
const SEEK_SLICE = 0.03;

export type Mode = 'play' | 'practice' | 'watch';
export type Phase = 'ready' | 'poised' | 'running' | 'rewinding' | 'lingering' | 'ended';

/** How a run ended. */
export interface Result {
  readonly outcome: 'finished' | 'died';
  readonly ticks: number;
  readonly seconds: number;
  readonly hash: string;
  /** Whether it went into the score. */
  readonly counted: boolean;
  /** In a game that keeps a score. */
  readonly points?: number | undefined;
}

/** A run that a leaderboard would want. */
export interface Achievement {
  readonly replay: Replay;
  readonly hash: string;
}

/** The attempts at one level, played, practised or watched. It needs no page. */
export class Playthrough {
  readonly mode = signal<Mode>('play');
  readonly phase = signal<Phase>('ready');
  /** The menu is open. */
  readonly paused = signal(false);
  /** A replay stands still, in plain view. */
  readonly frozen = signal(false);
  /** The tick that a replay is on its way to. */
  readonly sought = signal<number | undefined>(undefined);
  /** Something else decides when time runs, and no attempt ends by itself. */
  readonly lent = signal(false);
  /** Whether ticks should be running. */
  readonly flowing = computed(() => {
    const held = this.paused.value || this.frozen.value || this.sought.value !== undefined;
    return this.phase.value === 'running' && !held;
  });
  /** Whether a person is playing, with no menu or tool to point at. */
  readonly isInHand = computed(() => this.#isLive() && !this.paused.value);
  readonly attempts = signal(0);
  readonly tick = signal(0);
  readonly progress = signal(0);
  /** The time that the run has taken, or in an endless game has lasted. */
  readonly seconds = signal(0);
  /** The difficulty that attempts begin at, if the kit has any. */
  readonly difficulty = signal('');
  /** The attempt that has just ended beat the score. */
  readonly newBest = signal(false);
  /** The last fair finish, or in an endless game the last fair best. */
  readonly achieved = signal<Achievement | undefined>(undefined);
  readonly result = signal<Result | undefined>(undefined);
  /** What there is to watch: the last win or longest run, or else the replay that was opened. */
  readonly replay = signal<Replay | undefined>(undefined);
  readonly checkpoints: Checkpoints;
  readonly scorecard: Scorecard;
  placesCheckpoints = true;
  readonly #world: World;
  readonly #kit: KitRules;
  readonly #start: Snapshot;
  readonly #usualDifficulty: string;
  #rewinder: Rewinder;
  /** Nothing but plain play has touched the world since it was last as it was loaded. */
  #fair = false;
  /** Seconds until a phase that ends by itself does. */
  #wait = 0;

  constructor(world: World, kit: KitRules, scorecard: Scorecard) {
    this.#world = world;
    this.#kit = kit;
    this.#start = world.snapshot();
    this.#rewinder = new Rewinder(world, this.#kit);
    this.checkpoints = new Checkpoints(world, kit);
    this.scorecard = scorecard;
    this.difficulty.value = this.#usualDifficulty = kit.difficulties?.chosenIn(world) ?? '';
  }

  /** In an endless game, the most seconds lasted at the chosen difficulty. */
  get longest(): number {
    return this.scorecard.score.longest?.[this.#scoreKey] ?? 0;
  }

  get #scoreKey(): string {
    return this.difficulty.value === this.#usualDifficulty ? '' : this.difficulty.value;
  }

  get #seconds(): number {
    return this.#kit.survived?.(this.#world) ?? this.#world.time;
  }

  /** An attempt that is under way starts again. */
  chooseDifficulty(name: string): void {
    this.difficulty.value = name;
    // Nothing carries over, since a kit's restart may go on with the same game.
    this.#fair = false;
    if (this.phase.value !== 'ready') this.begin();
  }

  /** Starts from the beginning. */
  begin(mode = this.mode.value): void {
    const world = this.#world;
    const replay = mode === 'watch' ? this.replay.value : undefined;
    if (mode === 'watch' && !replay) return;
    // Whatever a kit carries from one attempt to the next must have been earned fairly too.
    const carriesOn = mode === 'play' && this.#fair;
    world.stopPlaying();
    if (carriesOn) this.#retry();
    else world.restore(this.#start);
    if (replay) world.play(replay);
    else this.#applyDifficulty();
    this.#rewinder = this.#followRestart();
    this.#fair = mode === 'play' && !this.lent.value;
    batch(() => {
      if (mode === 'play') this.attempts.value++;
      if (this.#fair) this.scorecard.add({ attempts: 1 });
      this.checkpoints.clear();
      this.mode.value = mode;
      this.#enter('running');
      this.paused.value = this.frozen.value = false;
    });
  }

  /** Practice begins wherever the player is. Leaving it starts again. */
  togglePractice(): void {
    if (this.mode.value === 'practice') this.begin('play');
    else if (this.#isLive()) this.#practise();
    else this.begin('practice');
  }

  setPaused(paused: boolean): void {
    this.stopRewinding();
    this.paused.value = paused && this.phase.value !== 'ready' && this.phase.value !== 'ended';
  }

  placeCheckpoint(): void {
    const alive = this.#world.resource(Attempt).outcome === 'running';
    if (this.mode.value === 'practice' && alive) this.checkpoints.place();
  }

  /** Time runs backwards until `stopRewinding`. The run is practice from then on. */
  startRewinding(): void {
    if (!this.#isLive() || this.paused.value) return;
    this.#practise();
    this.#slideBack(1);
    this.#enter('rewinding');
  }

  stopRewinding(): void {
    if (this.phase.value !== 'rewinding') return;
    this.#rewinder.settle();
    this.#enter('poised', POISE);
  }

  /** Sets off for a tick of the replay. A long way takes several frames. */
  seek(tick: number): void {
    const length = this.#world.replay?.ticks;
    if (length === undefined || this.lent.value) return;
    const end = Math.max(length, this.#world.tick);
    batch(() => {
      this.#enter('running');
      this.sought.value = math.clamp(Math.round(tick), this.#rewinder.start, end);
    });
  }

  /** Hands the world to a tool that may change or rewind it, or takes it back. */
  setLent(lent: boolean): void {
    const world = this.#world;
    batch(() => {
      this.lent.value = lent;
      if (this.phase.value === 'ready') this.begin('play');
      if (!world.playing && this.mode.value === 'watch') this.mode.value = 'practice';
      this.#fair = false;
      this.#rewinder = new Rewinder(world, this.#kit);
      this.checkpoints.clear();
      this.#enter('running');
      this.paused.value = this.frozen.value = false;
    });
  }

  afterTick(): void {
    if (this.lent.value) return;
    const { outcome } = this.#world.resource(Attempt);
    if (outcome !== 'running' && isOver(this.#world, this.#kit)) return this.#end(outcome);
    this.#rewinder.afterTick();
    if (this.mode.value === 'practice' && this.placesCheckpoints) this.checkpoints.placeIfDue();
  }

  /** `dt` is in real seconds. */
  afterFrame(dt: number): void {
    if (!this.paused.value) this.#passTime(dt);
    this.tick.value = this.#world.tick;
    this.seconds.value = this.#seconds;
    this.progress.value = this.#world.resource(Attempt).progress;
  }

  #passTime(dt: number): void {
    const { tickRate } = this.#world;
    const phase = this.phase.value;
    this.#wait -= dt;
    if (this.sought.value !== undefined) this.#seekOn(this.sought.value, dt);
    else if (phase === 'rewinding') this.#slideBack(Math.ceil(dt * tickRate * REWIND_SPEED));
    else if (this.#wait > 0) return;
    else if (phase === 'poised') this.phase.value = 'running';
    else if (phase === 'lingering') this.#moveOn();
  }

  #seekOn(tick: number, dt: number): void {
    const deadline = performance.now() + Math.max(SEEK_SLICE, dt / 2) * 1000;
    if (!this.#rewinder.seek(tick, () => performance.now() < deadline)) return;
    batch(() => {
      this.sought.value = undefined;
      this.afterTick();
    });
  }

  #end(outcome: Result['outcome']): void {
    const world = this.#world;
    const watched = this.mode.value === 'watch';
    const finished = outcome === 'finished';
    const counted = this.#fair && world.recording().tuning.length === 0;
    batch(() => {
      this.#enter('lingering', LINGER);
      if (counted && this.#kit.survived) this.#countSurvival();
      else if (counted) this.#count(finished);
      if (counted && (this.#kit.survived ? this.newBest.value : finished)) {
        this.achieved.value = { replay: world.recording(), hash: world.hash() };
      }
      if (finished && !watched) this.replay.value = world.recording();
      const gameOver = this.mode.value === 'play' && this.#kit.isGameOver?.(world);
      if (!finished && !watched && !gameOver) return;
      const points = this.#kit.points?.(world);
      const seconds = this.#seconds;
      this.result.value = {
        outcome,
        ticks: world.tick,
        seconds,
        hash: world.hash(),
        counted,
        points,
      };
    });
  }

  #count(finished: boolean): void {
    const before = this.scorecard.score;
    const best = finished ? 1 : Math.min(this.#world.resource(Attempt).progress, 0.999);
    const fastest = finished ? this.#world.time : Infinity;
    this.newBest.value = percentOf(best) > percentOf(before.best) || fastest < before.fastest;
    this.scorecard.add({ best, fastest });
  }

  #countSurvival(): void {
    if (this.#seconds <= this.longest) return;
    this.newBest.value = true;
    this.replay.value = this.#world.recording();
    this.scorecard.add({ longest: { [this.#scoreKey]: this.#seconds } });
  }

  #applyDifficulty(): void {
    const { difficulties } = this.#kit;
    const name = this.difficulty.value;
    if (difficulties?.chosenIn(this.#world) !== name) difficulties?.choose(this.#world, name);
  }

  #moveOn(): void {
    if (this.result.value) this.phase.value = 'ended';
    else if (this.mode.value === 'play') this.begin();
    else this.#returnToCheckpoint();
  }

  #returnToCheckpoint(): void {
    const { last } = this.checkpoints;
    if (last) this.#rewindTo(last.tick);
    else {
      this.#retry();
      this.#applyDifficulty();
      this.#rewinder = this.#followRestart();
      this.checkpoints.clear();
    }
    this.#enter('poised', POISE);
  }

  #retry(): void {
    if (this.#kit.restart) this.#kit.restart(this.#world, this.#start);
    else this.#world.restore(this.#start);
  }

  /** A kit may restart from a checkpoint of the level's own, which leaves the past as it was. */
  #followRestart(): Rewinder {
    if (this.#world.tick <= this.#rewinder.start) return new Rewinder(this.#world, this.#kit);
    this.#rewinder.forgetFuture();
    return this.#rewinder;
  }

  #rewindTo(tick: number): void {
    this.#rewinder.rewindTo(tick);
    this.checkpoints.forgetFuture();
  }

  #slideBack(ticks: number): void {
    this.#rewinder.slideBack(ticks);
    this.checkpoints.forgetFuture();
  }

  #practise(): void {
    if (this.mode.value === 'play') this.checkpoints.clear();
    this.#fair = false;
    this.mode.value = 'practice';
  }

  /** Whether a person is in the middle of playing. */
  #isLive(): boolean {
    const underWay = this.phase.value !== 'ready' && !this.result.value;
    return underWay && this.mode.value !== 'watch' && !this.lent.value;
  }

  #enter(phase: Phase, seconds = 0): void {
    this.#wait = seconds;
    batch(() => {
      this.phase.value = phase;
      this.result.value = this.sought.value = undefined;
      this.newBest.value = false;
    });
  }
}
