import type { World } from 'tickwork';
import type { Box, Point } from 'tickwork/scene';

/** What a touch means, which decides the colour of the outline. */
export type HitboxRole = 'player' | 'solid' | 'hazard' | 'sensor';

/** Outlines shapes, in world units. */
export interface HitboxPen {
  box(role: HitboxRole, box: Pick<Box, 'left' | 'bottom' | 'right' | 'top'>): void;
  circle(role: HitboxRole, x: number, y: number, radius: number): void;
  polygon(role: HitboxRole, corners: readonly Point[]): void;
}

/** Outlines what can be touched within a view. It must not change the world. */
export type Hitboxes = (world: World, view: Readonly<Box>, pen: HitboxPen) => void;
