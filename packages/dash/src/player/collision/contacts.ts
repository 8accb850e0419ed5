import type { EntityId } from 'tickwork';
import { ShapeList } from './surroundings.ts';

/** What one player has met so far in one tick. Nothing in it outlives the tick. */
export class Contacts {
  readonly near = new ShapeList();
  /** The slopes that it has ridden, or came near before it rode one. */
  readonly slopes: EntityId[] = [];
  /** The ids of the force blocks that have pushed it. */
  readonly forces: number[] = [];
  /** The nearest faces that have stopped it, on each side. */
  below = -Infinity;
  above = Infinity;
  left = -Infinity;
  right = Infinity;
  /** From its `Footing` of a tick ago. */
  lastFloor: EntityId = 0;
  lastUnderside: EntityId = 0;
  lastWall: EntityId = 0;
  lastWallSide = 0;
  lastFloorRise = 0;

  /** Notes a face that it rests against. `side` is 1 if the player is above the face. */
  noteFace(face: number, side: number): void {
    if (side > 0) this.below = Math.max(this.below, face);
    else this.above = Math.min(this.above, face);
  }

  clear(): void {
    if (this.slopes.length > 0) this.slopes.length = 0;
    if (this.forces.length > 0) this.forces.length = 0;
    this.below = this.left = -Infinity;
    this.above = this.right = Infinity;
  }
}
