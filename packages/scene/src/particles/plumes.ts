import { service } from 'tickwork';
import type { EntityId, Values, World } from 'tickwork';
import { SpritePainter } from '../color/sprite-painter.ts';
import { Groups } from '../groups/groups.ts';
import { Detail } from '../scenery/detail.ts';
import { Cue, Playback } from '../scenery/playback.ts';
import type { Box } from '../space/box.ts';
import { Poses } from '../space/pose.ts';
import { SpatialIndex } from '../space/spatial-index.ts';
import { Hidden, Sprite } from '../sprite.ts';
import { Emitter } from './emitter.ts';
import type { Burst } from './emitter.ts';
import { Plume } from './plume.ts';

/** Past these, no more are made until some have gone. */
export const particleLimits = { particles: 50_000, plumes: 2000 } as const;

const LONGEST_STEP = 1 / 30;
/** How much of an emitter's past is played to bring it into full flow, and after a jump in time. */
const HEAD_START = 2;
/** An emitter wakes when the view is as near as its particles fly, or this near at most. */
const FURTHEST_REACH = 900;

interface Tended {
  readonly plume: Plume;
  /** The cue that started it, or -1. */
  readonly cuedAt: number;
  /** The last update in which its emitter was in reach of the view. */
  seen: number;
}

/**
 * The particles near the view. They are not simulation state: they are made as emitters come into
 * reach, follow the world's time, and start afresh after a restore.
 */
export class PlumeSet {
  /** Every plume, after an `update`. */
  readonly all: Plume[] = [];
  readonly #world: World;
  readonly #index: SpatialIndex;
  readonly #tended = new Map<EntityId, Tended>();
  #bursts: Plume[] = [];
  #time: number;
  #updates = 0;
  #room: number = particleLimits.particles;

  constructor(world: World) {
    const reach = (id: EntityId): number => reachOf(world, id);
    this.#world = world;
    this.#index = new SpatialIndex(world, {
      component: Emitter,
      halfWidth: reach,
      halfHeight: reach,
    });
    this.#time = -Infinity;
    world.onRestore(() => {
      this.#tended.clear();
      this.#bursts = [];
      this.#time = -Infinity;
    });
  }

  /** An endless emitter gives what it can in an instant. */
  burst({ emitter, x, y, rotation, scaleX, scaleY }: Values<typeof Burst.fields>): void {
    const world = this.#world;
    if (!world.has(emitter, Emitter) || this.#bursts.length >= particleLimits.plumes) return;
    const id = world.idOf(emitter);
    const own = world.get(id, Emitter);
    const settings = { ...own, anchor: 'emitter' } as const;
    const plume = new Plume(
      id,
      settings,
      id + world.tick + this.#bursts.length,
      Math.max(0, own.duration),
    );
    plume.repeats = false;
    Object.assign(plume.pose.orient(rotation, scaleX, scaleY), { x, y });
    this.#paint(plume);
    plume.base.opacity = 1;
    this.#bursts.push(plume);
  }

  /** Brings the particles up to a moment between the last two ticks. */
  update(view: Box, alpha: number): void {
    const world = this.#world;
    const now = Math.max(0, world.tick - 1 + alpha) / world.tickRate;
    const jumped = now - this.#time > HEAD_START;
    const dt = jumped ? 0 : Math.max(0, now - this.#time);
    this.#time = now;
    this.#updates++;
    this.#room = particleLimits.particles - this.all.reduce((sum, { count }) => sum + count, 0);
    this.all.length = 0;

    const { ids, length } = this.#index.search(view).ascending();
    for (let i = 0; i < length; i++) this.#wake(ids[i], view, alpha, jumped);
    for (const [id, { plume, seen }] of this.#tended) {
      const inReach = seen === this.#updates;
      if (!this.#shows(id) || (!inReach && plume.count === 0)) {
        this.#tended.delete(id);
        continue;
      }
      this.#follow(plume, view, alpha);
      this.#advance(plume, dt, inReach);
      this.all.push(plume);
    }
    for (const plume of this.#bursts) this.#advance(plume, dt, true);
    if (this.#bursts.some(({ over }) => over))
      this.#bursts = this.#bursts.filter(({ over }) => !over);
    this.all.push(...this.#bursts);
  }

  #shows(id: EntityId): boolean {
    const world = this.#world;
    if (world.rowOf(id, Emitter) < 0 || world.rowOf(id, Sprite) < 0) return false;
    if (world.service(Detail).low && world.columns(Sprite).highDetail[id]) return false;
    return world.rowOf(id, Hidden) < 0 && world.service(Groups).isActive(id);
  }

  #wake(id: EntityId, view: Box, alpha: number, jumped: boolean): void {
    const world = this.#world;
    const playback = world.rowOf(id, Playback);
    const waits = playback >= 0 && world.columns(Playback).onCue[playback] !== 0;
    const cue = waits ? world.rowOf(id, Cue) : -1;
    if ((waits && cue < 0) || !this.#shows(id)) return;
    const cuedAt = waits ? world.columns(Cue).at[cue] : -1;
    const tended = this.#tended.get(id);
    if (tended?.cuedAt === cuedAt) {
      tended.seen = this.#updates;
      return;
    }
    if (this.#tended.size >= particleLimits.plumes) return;

    const settings = world.get(id, Emitter);
    const plume = new Plume(id, settings, id);
    plume.repeats = !waits;
    this.#tended.set(id, { plume, cuedAt, seen: this.#updates });
    this.#follow(plume, view, alpha);
    const quick = settings.quickStart && settings.duration < 0;
    // A round that was cued while nobody looked has had its time.
    const missed = jumped ? Math.min(this.#time, HEAD_START) : 0;
    const past = waits ? (jumped ? this.#time - cuedAt : 0) : quick ? HEAD_START : missed;
    const longest = settings.duration + settings.life + Math.abs(settings.lifeSpread);
    if (settings.duration >= 0 && waits && past > longest) plume.advance(longest, 0);
    else if (past > 0) this.#advance(plume, Math.min(past, HEAD_START), true);
  }

  #follow(plume: Plume, view: Box, alpha: number): void {
    const { x, y } = this.#world.service(Poses).readBlended(plume.emitter, plume.pose, alpha);
    if (plume.settings.anchor === 'camera') {
      plume.anchorX = (view.left + view.right) / 2;
      plume.anchorY = (view.bottom + view.top) / 2;
    }
    plume.originX = x - plume.anchorX;
    plume.originY = y - plume.anchorY;
    this.#paint(plume);
  }

  #paint({ emitter, base, detail }: Plume): void {
    if (this.#world.rowOf(emitter, Sprite) < 0) return;
    const painter = this.#world.service(SpritePainter);
    painter.paint(emitter, 'base', base);
    painter.paint(emitter, 'detail', detail);
  }

  #advance(plume: Plume, seconds: number, emitting: boolean): void {
    if (seconds === 0) return;
    const steps = Math.ceil(seconds / LONGEST_STEP);
    for (let i = 0; i < steps; i++) {
      const before = plume.count;
      plume.advance(seconds / steps, emitting ? Math.max(0, this.#room) : 0);
      this.#room -= plume.count - before;
    }
  }
}

function reachOf(world: World, id: EntityId): number {
  const row = world.rowOf(id, Emitter);
  const own = world.columns(Emitter);
  const most = (value: Float32Array, spread: Float32Array): number =>
    Math.abs(value[row]) + Math.abs(spread[row]);
  const life = most(own.life, own.lifeSpread);
  const pull = most(own.gravityX, own.gravityY) + most(own.outward, own.outwardSpread);
  const flight =
    most(own.spreadX, own.spreadY) + (most(own.speed, own.speedSpread) + (pull * life) / 2) * life;
  const radius = Math.max(
    most(own.startRadius, own.startRadiusSpread),
    most(own.endRadius, own.endRadiusSpread),
  );
  const size = Math.max(
    most(own.startSize, own.startSizeSpread),
    most(own.endSize, own.endSizeSpread),
  );
  return Math.min(Math.max(flight, radius) + size, FURTHEST_REACH);
}

/** The world's particles. The renderer updates and draws them. */
export const Particles = service('Particles', (world) => new PlumeSet(world));
