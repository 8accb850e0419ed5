import { createRandom, math } from 'tickwork';
import type { EntityId, Random } from 'tickwork';
import { Paint } from '../color/hsv.ts';
import { Pose } from '../space/pose.ts';
import { bear } from './birth.ts';
import type { Birthplace } from './birth.ts';
import { createColumns } from './columns.ts';
import type { ParticleColumns } from './columns.ts';
import type { EmitterSettings } from './emitter.ts';
import { age } from './flight.ts';

/** The particles of one emitter, or of one burst. */
export class Plume implements Birthplace {
  readonly emitter: EntityId;
  readonly settings: EmitterSettings;
  readonly particles: ParticleColumns;
  count = 0;
  /** Of the emitter. For a plume that is not anchored to it, only the place counts. */
  readonly pose = new Pose();
  /** The colours of the emitter's sprite. */
  readonly base = new Paint();
  readonly detail = new Paint();
  /** A new particle's origin, and what to add to any particle's to get its place in the level. */
  originX = 0;
  originY = 0;
  anchorX = 0;
  anchorY = 0;
  /** Whether another round follows this one. */
  repeats = true;
  /** Seconds into the round, or before it. */
  #clock = 0;
  #owed = 0;
  #spent = false;
  #duration: number;
  readonly #columns: readonly Float32Array[];
  readonly #random: Random;

  constructor(
    emitter: EntityId,
    settings: EmitterSettings,
    seed: number,
    duration = settings.duration,
  ) {
    this.emitter = emitter;
    this.settings = settings;
    this.particles = createColumns(settings.count);
    this.#columns = Object.values(this.particles);
    this.#random = createRandom(seed);
    this.#duration = duration;
  }

  /** Nothing is left of it, and nothing more will come. */
  get over(): boolean {
    return this.#spent && this.count === 0 && !this.repeats;
  }

  /** `room` is how many more particles it may make. */
  advance(dt: number, room: number): void {
    this.#ageAll(dt);
    if (this.#spent && this.count === 0 && this.repeats) this.#nextRound();
    const before = this.#clock;
    this.#clock += dt;
    if (this.#spent || this.#clock < 0) return;

    const { rate, count } = this.settings;
    const until = this.#duration < 0 ? this.#clock : Math.min(this.#clock, this.#duration);
    this.#spent = this.#duration >= 0 && this.#clock >= this.#duration;
    this.#owed = rate < 0 ? count : this.#owed + rate * (until - Math.max(0, before));
    const due = Math.floor(this.#owed);
    this.#owed -= due;
    const born = Math.min(due, count - this.count, room);
    for (let left = born - 1; left >= 0; left--) {
      bear(this.particles, this.count, this.settings, this.#random, this);
      // Each was due at its own moment of the step, so a stream does not come in clumps.
      if (rate > 0)
        age(this.particles, this.count, this.settings, Math.min(dt, (left + this.#owed) / rate));
      this.count++;
    }
  }

  /** Fills in how a particle looks. `pose` takes a square of side 1 to it. */
  look(index: number, pose: Pose, paint: Paint): void {
    const { particles: p, settings } = this;
    const rotation = p.spin[index] + (settings.keepsFacing ? p.heading[index] : 0);
    const { x, y, a, b, c, d } = this.pose;
    pose.orient(rotation, p.size[index], p.size[index]);
    if (settings.anchor === 'emitter') {
      pose.warp(a, b, c, d);
      pose.x = x + a * p.x[index] + c * p.y[index];
      pose.y = y + b * p.x[index] + d * p.y[index];
    } else {
      pose.x = this.anchorX + p.originX[index] + p.x[index];
      pose.y = this.anchorY + p.originY[index] + p.y[index];
    }

    const passed = Math.min(1, p.age[index] / p.life[index]);
    if (settings.colors === 'live') {
      paint.copy(this.base).mix(this.detail.red, this.detail.green, this.detail.blue, passed);
    } else {
      paint.setColor(p.startRed[index], p.startGreen[index], p.startBlue[index]);
      paint.mix(p.endRed[index], p.endGreen[index], p.endBlue[index], passed);
    }
    const fadedIn = p.fadeIn[index] > 0 ? p.age[index] / p.fadeIn[index] : 1;
    const fadedOut = p.fadeOut[index] > 0 ? (p.life[index] - p.age[index]) / p.fadeOut[index] : 1;
    const own = math.lerp(p.startOpacity[index], p.endOpacity[index], passed);
    paint.opacity = own * math.clamp(Math.min(fadedIn, fadedOut), 0, 1) * this.base.opacity;
    paint.blending = settings.blending || (settings.colors !== 'own' && this.base.blending);
  }

  #nextRound(): void {
    const { respawn, respawnSpread } = this.settings;
    this.#clock = -Math.max(0, respawn + this.#random.range(-respawnSpread, respawnSpread));
    this.#owed = 0;
    this.#spent = false;
  }

  #ageAll(dt: number): void {
    const { particles, settings } = this;
    let kept = 0;
    for (let i = 0; i < this.count;) {
      if (particles.age[i] + dt < particles.life[i]) {
        age(particles, i, settings, dt);
        if (kept !== i) this.#move(i, kept);
        kept++;
        i++;
      } else if (settings.ordered) i++;
      // Filling the gap from the end moves one particle instead of all the later ones.
      else this.#move(--this.count, i);
    }
    this.count = kept;
  }

  #move(from: number, to: number): void {
    for (const column of this.#columns) column[to] = column[from];
  }
}
