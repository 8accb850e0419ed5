import { math } from 'tickwork';
import { cellFlags, corners, POINTS } from '../terrain/cells.ts';
import type { TerrainGrid } from '../terrain/terrain.ts';
import { Direction } from './body.ts';
import type { Body } from './body.ts';

/** A ball this share of its radius above a face still touches it. */
const TOLERANCE = 0.07;

/** Each of a cell's triangles: the way out to its edge, and that edge's corners from right to left. */
const FACES = [
  { outX: 1, outY: 0, right: corners.se, left: corners.ne },
  { outX: 0, outY: 1, right: corners.ne, left: corners.nw },
  { outX: -1, outY: 0, right: corners.nw, left: corners.sw },
  { outX: 0, outY: -1, right: corners.sw, left: corners.se },
] as const;

/** Finds the point of one triangle that is nearest to a ball's centre. */
class Nearest {
  out = 0.5;
  across = 0.5;
  up = 0.5;
  #distance = 0.5;
  #toOut = 0.5;
  #toAcross = 0.5;
  #toUp = 0.5;

  /**
   * All is measured from the cell's centre, where the triangle has its tip. Its edge lies at 0.5
   * out, and it climbs by `rise` outwards and by `lean` across.
   */
  find(out: number, across: number, up: number, rise: number, lean: number): void {
    const above = (up - rise * out - lean * across) / (1 + rise * rise + lean * lean);
    this.out = out + above * rise;
    this.across = across + above * lean;
    this.up = up - above;
    if (this.out <= 0.5 && Math.abs(this.across) <= this.out) return;
    this.#distance = Infinity;
    this.#toOut = out;
    this.#toAcross = across;
    this.#toUp = up;
    const right = (rise - lean) / 2;
    this.#trySide(0, 0, 0, 0.5, -0.5, right);
    this.#trySide(0, 0, 0, 0.5, 0.5, right + lean);
    this.#trySide(0.5, -0.5, right, 0, 1, lean);
  }

  #trySide(
    out: number,
    across: number,
    up: number,
    dOut: number,
    dAcross: number,
    dUp: number,
  ): void {
    const a = this.#toOut - out;
    const b = this.#toAcross - across;
    const c = this.#toUp - up;
    const length = dOut * dOut + dAcross * dAcross + dUp * dUp;
    const along = math.clamp((a * dOut + b * dAcross + c * dUp) / length, 0, 1);
    const distance =
      a * a + b * b + c * c - along * (2 * (a * dOut + b * dAcross + c * dUp) - along * length);
    if (distance >= this.#distance) return;
    this.#distance = distance;
    this.out = out + along * dOut;
    this.across = across + along * dAcross;
    this.up = up + along * dUp;
  }
}

/**
 * What a ball touches of the tops of cells. Faces count by how close they are, so that the means
 * change smoothly as it rolls from one to the next. An edge holds it up as its face would, which
 * lets it ride up a step that is lower than its centre.
 */
export class Contacts {
  /** How far the ball is above where it would rest. Infinite if nothing is within tolerance. */
  gap = Infinity;
  /** The cell that it would rest on. */
  cell = 0;
  ice = 0.5;
  acid = 0.5;
  sand = 0.5;
  track = 0.5;
  trampoline = 0.5;
  slopeX = 0.5;
  slopeY = 0.5;
  flowX = 0.5;
  flowY = 0.5;
  trackX = 0.5;
  trackY = 0.5;
  /** How deep it is in a face that is too steep to roll on, and which way that face looks. */
  cliffOverlap = 0.5;
  readonly cliff = new Direction();
  #weight = 0.5;
  readonly #nearest = new Nearest();

  /** A face whose normal has a z below `steepest` is a cliff. */
  find(terrain: TerrainGrid, body: Body, steepest: number): void {
    this.clear();
    const { x, y, z, radius } = body;
    const heights = terrain.heights.values;
    const lowest = z - radius * (1 + TOLERANCE);
    for (let row = Math.floor(y - radius); row < y + radius; row++) {
      for (let column = Math.floor(x - radius); column < x + radius; column++) {
        const cell = terrain.cellAt(column, row);
        const at = cell * POINTS;
        const center = heights[at + corners.center];
        const top = Math.max(
          heights[at],
          heights[at + 1],
          heights[at + 2],
          heights[at + 3],
          center,
        );
        if (top < lowest) continue;
        const east = x - column - 0.5;
        const north = y - row - 0.5;
        const low = Math.min(
          heights[at],
          heights[at + 1],
          heights[at + 2],
          heights[at + 3],
          center,
        );
        if (low < top) this.#meetFaces(terrain, cell, east, north, z - center, radius, steepest);
        else {
          const dx = Math.max(0, Math.abs(east) - 0.5);
          const dy = Math.max(0, Math.abs(north) - 0.5);
          this.#add(terrain, cell, dx * dx + dy * dy, z - top, radius, 0, 0);
        }
      }
    }
    if (this.#weight > 0) this.#scale(1 / this.#weight);
  }

  /** Forgets everything, as for a ball in the air. */
  clear(): void {
    this.gap = Infinity;
    this.ice = this.acid = this.sand = this.track = this.trampoline = 0;
    this.slopeX = this.slopeY = this.flowX = this.flowY = this.trackX = this.trackY = 0;
    this.cliffOverlap = this.#weight = 0;
  }

  #meetFaces(
    terrain: TerrainGrid,
    cell: number,
    east: number,
    north: number,
    up: number,
    radius: number,
    steepest: number,
  ): void {
    const heights = terrain.heights.values;
    const at = cell * POINTS;
    const nearest = this.#nearest;
    for (const { outX, outY, right, left } of FACES) {
      const out = east * outX + north * outY;
      const across = north * outX - east * outY;
      if (Math.abs(across) - out > radius * Math.SQRT2) continue;
      const rise = heights[at + right] + heights[at + left] - 2 * heights[at + corners.center];
      const lean = heights[at + left] - heights[at + right];
      if (up < rise * out + lean * across && out > 0.5) continue;
      nearest.find(out, across, up, rise, lean);
      const dOut = out - nearest.out;
      const dAcross = across - nearest.across;
      const dUp = up - nearest.up;
      const spread = dOut * dOut + dAcross * dAcross;
      if ((1 + rise * rise + lean * lean) * steepest * steepest <= 1) {
        const slopeX = rise * outX - lean * outY;
        this.#add(terrain, cell, spread, dUp, radius, slopeX, rise * outY + lean * outX);
        continue;
      }
      const overlap = radius - Math.sqrt(spread + dUp * dUp);
      if (overlap <= this.cliffOverlap || dUp < 0) continue;
      this.cliffOverlap = overlap;
      this.cliff.aim(dOut * outX - dAcross * outY, dOut * outY + dAcross * outX, dUp);
    }
  }

  /** A point that is `drop` below the centre, and whose distance sideways, squared, is `spread`. */
  #add(
    terrain: TerrainGrid,
    cell: number,
    spread: number,
    drop: number,
    radius: number,
    slopeX: number,
    slopeY: number,
  ): void {
    if (drop < 0 || spread >= radius * radius) return;
    const gap = drop - Math.sqrt(radius * radius - spread);
    const weight = TOLERANCE * radius - gap;
    if (weight <= 0) return;
    if (gap < this.gap) {
      this.gap = gap;
      this.cell = cell;
    }
    const flags = terrain.flags.values[cell];
    const flowX = terrain.velocities.values[2 * cell] * weight;
    const flowY = terrain.velocities.values[2 * cell + 1] * weight;
    this.#weight += weight;
    this.slopeX += slopeX * weight;
    this.slopeY += slopeY * weight;
    this.flowX += flowX;
    this.flowY += flowY;
    if (flags & cellFlags.ice) this.ice += weight;
    if (flags & cellFlags.acid) this.acid += weight;
    if (flags & cellFlags.sand) this.sand += weight;
    if (flags & cellFlags.trampoline) this.trampoline += weight;
    if (!(flags & cellFlags.track)) return;
    this.track += weight;
    this.trackX += flowX;
    this.trackY += flowY;
  }

  #scale(by: number): void {
    this.ice *= by;
    this.acid *= by;
    this.sand *= by;
    this.track *= by;
    this.trampoline *= by;
    this.slopeX *= by;
    this.slopeY *= by;
    this.flowX *= by;
    this.flowY *= by;
    this.trackX *= by;
    this.trackY *= by;
  }
}
