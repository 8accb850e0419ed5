import type { Hitboxes, HitboxRole } from 'tickwork/level';
import { sceneX, sceneY, TILE_SIZE } from '../board/scene-space.ts';
import type { Piece } from '../board/piece.ts';
import { isMortal } from '../families/actors/marble.ts';
import { boardOf } from '../rules/the-board.ts';
import { Patch } from './grid.ts';

const HARMFUL = new Set([
  'deathStone',
  'knight',
  'hazard',
  'flame',
  'landmine',
  'rotor',
  'killerBall',
]);

function roleOf(piece: Piece): HitboxRole {
  if (HARMFUL.has(piece.family.name)) return 'hazard';
  if (piece.kind.layer === 'actor') return isMortal(piece) ? 'player' : 'solid';
  return piece.kind.layer === 'stone' && !piece.floats && piece.state !== 'open'
    ? 'solid'
    : 'sensor';
}

/** Outlines stones, items, deadly floors, beams and actors, the unseen ones too. */
export const hitboxes: Hitboxes = (world, view, pen) => {
  const board = boardOf(world);
  const patch = new Patch().cover(board, view, TILE_SIZE);
  for (let y = patch.top; y < patch.bottom; y++) {
    for (let x = patch.left; x < patch.right; x++) {
      const cell = board.cellAt(x, y);
      const outline = (role: HitboxRole, inset: number): void =>
        pen.box(role, {
          left: sceneX(x + inset),
          right: sceneX(x + 1 - inset),
          top: sceneY(y + inset),
          bottom: sceneY(y + 1 - inset),
        });
      const [stone, item] = [board.stoneAt(cell), board.itemAt(cell)];
      if (stone) outline(stone.state === 'closed' ? 'solid' : roleOf(stone), 0);
      else if (board.floorAt(cell)?.family.depth || board.cells.beam[cell]) outline('hazard', 0);
      if (item) outline(roleOf(item), 0.15);
    }
  }
  for (const actor of board.actors) {
    pen.circle(roleOf(actor), sceneX(actor.x), sceneY(actor.y), actor.radius * TILE_SIZE);
  }
};
