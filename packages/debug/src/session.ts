import { TickworkError } from 'tickwork';
import type { Entity, EntityId, KeyframeLimits, World } from 'tickwork';
import type { Game, Loop } from 'tickwork/browser';
import { Attempt } from 'tickwork/level';
import type { Hitboxes } from 'tickwork/level';
import type { Renderer } from 'tickwork/render';
import { Pose, Poses, Transform } from 'tickwork/scene';
import type { Point } from 'tickwork/scene';
import { Avatar } from 'tickwork/triggers';
import { entitiesAt } from './inspect/pick.ts';
import { Plots } from './inspect/plots.ts';
import { FrameLog } from './profile/frame-log.ts';
import { Profile } from './profile/profile.ts';
import { Ghost } from './time/ghost.ts';
import { Timeline } from './time/timeline.ts';
import { FiringLog } from './triggers/firing-log.ts';
import type { Chain } from './triggers/firing-log.ts';

/** What `run` returns, or the same three things from a game that makes its own. */
export type DebuggedGame = Pick<Game, 'world' | 'loop' | 'renderer'>;

/** What a game can tell the panel. It works without any of it. */
export interface SessionOptions {
  /** Presets are kept under it. The default is the page's title. */
  readonly name?: string;
  /** Outlines what can be touched, for the overlay. */
  readonly hitboxes?: Hitboxes;
  /** What the ghost follows. The default is every entity with an `Avatar`, or the selected one. */
  players?(world: World): readonly Point[];
  /** How much memory the timeline may keep. */
  readonly timeline?: KeyframeLimits;
}

export type Tab = 'Systems' | 'Profile' | 'Entities' | 'Live' | 'Triggers' | 'Compare';

/** A browser's clock steps by 5 or 100 µs, so a percentile is of the means of this many ticks. */
export const BATCH = 8;
const TRACE_LENGTH = 50_000;
/** The figures forget half of their past in this many seconds. */
const HALF_LIFE = 2;
const USUAL_FRAME_RATE = 60;

/** The panel's state and all that can be done with it. The interface only shows it and calls it. */
export class Session {
  readonly world: World;
  readonly loop: Loop;
  readonly renderer: Renderer;
  readonly options: SessionOptions;
  readonly timeline: Timeline;
  readonly profile: Profile;
  readonly frames: FrameLog;
  readonly firings: FiringLog;
  readonly plots: Plots;
  readonly shows = { hitboxes: false, links: false };
  tab: Tab = 'Systems';
  folded = false;
  picking = false;
  search = '';
  /** Keeps the trigger log to what acts on the selected entity. */
  onlySelected = false;
  selected: Entity | undefined;
  /** Everything that was under the last pick. */
  picked: readonly Entity[] = [];
  /** The firing that is being explained. */
  chain: Chain | undefined;
  notice = '';
  readonly #onChange: () => void;
  readonly #stopWatching: () => void;
  readonly #stopListening: () => void;
  /** What the panel has tuned, which outlasts a restart. */
  readonly #kept = new Map<string, number | boolean>();
  #ghost: { ghost: Ghost; era: number } | undefined;
  #wasOver = false;
  #ticksSeen = 0;
  #framesSeen = 0;

  constructor(game: DebuggedGame, options: SessionOptions, onChange: () => void) {
    const { world } = game;
    const timeline = new Timeline(world, options.timeline);
    this.world = world;
    this.loop = game.loop;
    this.renderer = game.renderer;
    this.options = options;
    this.timeline = timeline;
    this.profile = new Profile(world, {
      batch: BATCH,
      traceLength: TRACE_LENGTH,
      ignoring: () => timeline.busy,
    });
    this.frames = new FrameLog(this.profile);
    this.firings = new FiringLog(world, () => timeline.isAside || world.rebuilding);
    this.plots = new Plots(world);
    this.#onChange = onChange;
    this.#stopListening = world.onRestore(
      () => timeline.busy || world.rebuilding || this.#tuneAgain(),
    );
    this.#stopWatching = world.watch({
      afterReload: () => this.#kept.clear(),
      beforeTick: () => (this.#wasOver = this.outcome !== undefined),
      afterTick: () => this.#afterTick(),
      afterFrame: () => this.#afterFrame(),
    });
  }

  /** How the attempt ended, in a game that has attempts. */
  get outcome(): string | undefined {
    const { outcome } = this.world.resource(Attempt);
    return outcome === 'running' ? undefined : outcome;
  }

  /** The selected entity, if it exists at this tick. */
  get selectedId(): EntityId | undefined {
    const { world, selected } = this;
    return selected && world.isAlive(selected) ? world.idOf(selected) : undefined;
  }

  get ghost(): Ghost | undefined {
    return this.#ghost?.era === this.timeline.era ? this.#ghost.ghost : undefined;
  }

  /** Does something for the user, and shows the result or why it was refused. */
  act(action: () => unknown): void {
    this.notice = '';
    try {
      action();
    } catch (error) {
      if (!(error instanceof TickworkError)) throw error;
      this.notice = error.message;
    } finally {
      this.#onChange();
    }
  }

  seek(tick: number): void {
    this.loop.pause();
    this.timeline.seek(tick);
    for (const { name, value } of this.world.tunables)
      if (this.#kept.has(name)) this.#kept.set(name, value);
    // After a system has thrown, the past can still be looked at.
    if (this.loop.stopped && !this.renderer.lost) this.world.frame();
  }

  step(): void {
    this.loop.pause();
    this.loop.step();
  }

  takeOver(): void {
    this.#ghost = undefined;
    this.timeline.takeOver();
    this.loop.resume();
  }

  restart(): void {
    const { timeline } = this;
    this.#ghost = undefined;
    timeline.seek(timeline.start);
    if (!timeline.isWatching) timeline.takeOver();
    this.#tuneAgain();
    this.loop.resume();
  }

  tune(name: string, value: number | boolean): void {
    const { world, timeline } = this;
    const simulated = world.tunables.some((each) => each.name === name && !each.cosmetic);
    if (simulated && !this.loop.paused) this.#ghost = undefined;
    else if (simulated && this.ghost?.tick !== world.tick) {
      this.#ghost = { ghost: new Ghost(world, timeline, () => this.#locate()), era: timeline.era };
    }
    world.tune(name, value);
    this.#kept.set(name, value);
    if (simulated) this.ghost?.tune(name, value);
  }

  edit(target: string, change: () => void): void {
    this.timeline.edit(target, change);
    this.#ghost = undefined;
  }

  select(id: EntityId): void {
    this.selected = this.world.entityOf(id);
    this.tab = 'Entities';
    if (!this.picked.includes(this.selected)) this.picked = [];
  }

  pick(point: Point): void {
    const ids = entitiesAt(this.world, point, (image) => this.renderer.sizeOf(image));
    this.picked = ids.map((id) => this.world.entityOf(id));
    this.picking = ids.length === 0;
    if (ids.length > 0) this.select(ids[0]);
    else this.notice = 'No entity is there. Click on another place.';
  }

  dispose(): void {
    this.#stopWatching();
    this.#stopListening();
    this.firings.dispose();
    this.profile.stop();
    this.timeline.dispose();
  }

  #tuneAgain(): void {
    for (const [name, value] of this.#kept) this.world.tune(name, value);
  }

  #locate(): readonly Point[] {
    const { world, selectedId } = this;
    const players = this.options.players?.(world) ?? [];
    if (players.length > 0) return players;
    const avatars = world.query(Avatar, Transform).entities;
    const ids = avatars.length > 0 || selectedId === undefined ? avatars : [selectedId];
    return ids
      .filter((id) => world.has(id, Transform))
      .map((id) => world.service(Poses).read(id, new Pose()));
  }

  #afterTick(): void {
    const { world, profile } = this;
    if (this.timeline.busy) return;
    if (world.tick > (this.ghost?.to ?? Infinity)) this.#ghost = undefined;
    if (this.outcome && !this.#wasOver) this.loop.pause();
    if (++this.#ticksSeen % Math.ceil(HALF_LIFE * world.tickRate) === 0) profile.fade('ticks', 0.5);
  }

  #afterFrame(): void {
    if (++this.#framesSeen % (HALF_LIFE * USUAL_FRAME_RATE) === 0) this.profile.fade('frames', 0.5);
    if (!this.loop.paused) this.frames.note(performance.now());
    else this.frames.skip();
    this.plots.sample();
  }
}
