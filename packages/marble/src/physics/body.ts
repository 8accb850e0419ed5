import type { EntityId, World } from 'tickwork';
import { Ball } from '../state/balls.ts';
import { Position } from '../state/things.ts';

/** One ball's place and velocity, lifted out of their columns for vector arithmetic. */
export class Body {
  x = 0.5;
  y = 0.5;
  z = 0.5;
  vx = 0.5;
  vy = 0.5;
  vz = 0.5;
  radius = 0.5;

  read(world: World, id: EntityId): this {
    const { x, y, z } = world.columns(Position);
    const { vx, vy, vz, radius } = world.columns(Ball);
    this.x = x[id];
    this.y = y[id];
    this.z = z[id];
    this.vx = vx[id];
    this.vy = vy[id];
    this.vz = vz[id];
    this.radius = radius[id];
    return this;
  }

  write(world: World, id: EntityId): void {
    const { x, y, z } = world.columns(Position);
    const { vx, vy, vz } = world.columns(Ball);
    x[id] = this.x;
    y[id] = this.y;
    z[id] = this.z;
    vx[id] = this.vx;
    vy[id] = this.vy;
    vz[id] = this.vz;
  }

  /** How fast it moves into a surface with this normal. */
  approach(normal: Direction): number {
    return -(this.vx * normal.x + this.vy * normal.y + this.vz * normal.z);
  }

  push({ x, y, z }: Direction, speed: number): void {
    this.vx += x * speed;
    this.vy += y * speed;
    this.vz += z * speed;
  }

  shift({ x, y, z }: Direction, distance: number): void {
    this.x += x * distance;
    this.y += y * distance;
    this.z += z * distance;
  }

  /** Moves it out of a surface, and gives back a share of the speed at which it went in. */
  rebound(normal: Direction, overlap: number, bounce: number): void {
    this.shift(normal, overlap);
    this.push(normal, Math.max(0, this.approach(normal)) * (1 + bounce));
  }
}

/** A vector of length 1, to be set again and again. */
export class Direction {
  x = 0.5;
  y = 0.5;
  z = 0.5;

  /** Points it along a vector, or up if that has no length. Returns the length. */
  aim(x: number, y: number, z: number): number {
    const length = Math.sqrt(x * x + y * y + z * z);
    const known = length > 1e-12;
    this.x = known ? x / length : 0;
    this.y = known ? y / length : 0;
    this.z = known ? z / length : 1;
    return length;
  }
}
