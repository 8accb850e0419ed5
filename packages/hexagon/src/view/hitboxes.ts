import type { EntityId } from 'tickwork';
import type { Hitboxes, HitboxPen } from 'tickwork/level';
import { CustomWall } from '../rules/custom-walls.ts';
import { xsOf, ysOf } from '../rules/quads.ts';
import type { Corners } from '../rules/quads.ts';
import { Player, Pulse } from '../rules/state.ts';
import { TURN } from '../rules/units.ts';
import { Wall } from '../rules/walls.ts';

/** Only a point collides, which would not show. */
const DOT = 2;

/** The angles of a polygon, which tilts with the view as a pen's circle would not. */
const ORBIT = Array.from({ length: 48 }, (_, index) => (index * TURN) / 48);

function outline(pen: HitboxPen, quads: Corners, id: EntityId, killing: number | 'all'): void {
  const pointsOf = (corners: readonly number[]): { x: number; y: number }[] =>
    corners.map((corner) => ({ x: xsOf(quads, corner)[id], y: ysOf(quads, corner)[id] }));
  pen.polygon(killing === 'all' ? 'hazard' : 'solid', pointsOf([0, 1, 2, 3]));
  if (killing !== 'all') pen.polygon('hazard', pointsOf([killing, killing + 1]));
}

/** Outlines the orbit, the player's point, and each wall with its killing edge. */
export const hitboxes: Hitboxes = (world, _, pen) => {
  for (const id of world.query(Wall).entities) outline(pen, world.columns(Wall), id, 0);
  const custom = world.columns(CustomWall);
  for (const id of world.query(CustomWall).entities) {
    if (!custom.collides[id]) continue;
    outline(pen, custom, id, custom.deadly[id] ? 'all' : custom.killingSide[id]);
  }
  const { x, y } = world.resource(Player);
  const { radius } = world.resource(Pulse);
  const orbit = ORBIT.map((angle) => ({
    x: radius * Math.cos(angle),
    y: radius * Math.sin(angle),
  }));
  pen.polygon('sensor', orbit);
  pen.circle('player', x, y, DOT);
};
