import { actorFamily } from '../../board/family.ts';

const FLIGHT_SECONDS = 0.56;

/** What a spitter shoots. It is `jumping` all its life, and passes over everything. */
export const cannonball = actorFamily('cannonball', {
  doc: 'Flies over everything. It opens the oxyd on which it lands, or blows a hole in the floor.',
  placed: (ball) => ball.enter('jumping', FLIGHT_SECONDS),
  alarm(ball) {
    const { board, cell } = ball;
    const stone = board.stoneAt(cell);
    if (stone) stone.send('spitter');
    else if (!board.itemAt(cell)?.family.sturdy) board.add('it-explosion3', cell);
    ball.remove();
  },
});
