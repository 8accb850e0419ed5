import { math } from 'tickwork';
import { opposite } from '../../board/directions.ts';
import { stoneFamily } from '../../board/family.ts';
import { exchange } from '../../board/pushing.ts';
import { NOWHERE } from '../../board/state.ts';

/** Changes places with the stone behind it. */
export const swap = stoneFamily('swap', {
  doc: 'A push makes it change places with the stone behind it.',
  hit(stone, { actor, push }) {
    if (push !== undefined) stone.family.pushed?.(stone, push, actor);
  },
  pushed(stone, direction) {
    const { board } = stone;
    const other = stone.stoneTo(direction);
    if (!other || other.isFixed || (board.laws.engine !== 'enigma' && board.isBorder(other.cell)))
      return;
    exchange(stone, other);
  },
});

/** Comes towards what pushes it. */
export const pull = stoneFamily('pull', {
  doc: 'Moves against a push, and changes places with the marble or stone that is there.',
  movable: true,
  pushed(stone, direction) {
    const { board, cell: from, x, y } = stone;
    const goal = board.step(from, opposite(direction));
    const other = board.stoneAt(goal);
    if (goal === NOWHERE || (other && (other.isFixed || board.isBorder(goal)))) return;
    for (const actor of board.actorsIn(goal)) {
      const { vx, vy } = actor;
      const room = 0.5 - actor.radius;
      actor.warp(math.clamp(actor.x, x - room, x + room), math.clamp(actor.y, y - room, y + room));
      actor.setVelocity(vx, vy);
    }
    if (other) return exchange(stone, other);
    board.put(stone, goal);
    board.players.moves++;
    stone.announce('push');
  },
});
