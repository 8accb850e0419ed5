import { itemFamily } from '../../board/family.ts';
import { respawn } from '../actors/marble.ts';

/** Changes whose turn it is. */
export const yinYang = itemFamily('yinYang', {
  doc: 'Hands the steering to the other player.',
  use({ board }, actor) {
    const other = 1 - board.players.current;
    if (!board.actors.some(({ player }) => player === other)) return 'keep';
    board.players.current = other;
    actor.announce('swapPlayers');
    return 'keep';
  },
});

/** Changes where the marbles are. */
export const ring = itemFamily('ring', {
  doc: 'Has the two marbles change places. A marble that is alone goes back to its start.',
  use({ board }, actor) {
    if (actor.family.name !== 'marble' || !actor.isFree) return 'keep';
    const other = board.actors.find(
      (each) => each.family === actor.family && each.color !== actor.color,
    );
    if (!other) {
      respawn(actor);
      return 'drop';
    }
    const { x, y } = actor;
    actor.warp(other.x, other.y);
    other.warp(x, y);
    actor.announce('warp');
    return 'drop';
  },
});
