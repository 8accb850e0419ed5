import { math } from 'tickwork';
import type { Actor } from '../../board/actor.ts';
import { actorFamily } from '../../board/family.ts';
import { actorFields, isMortal } from './marble.ts';

/** Nearer than this to its goal, it eases off. */
const NEAR = 0.2;

function hunt(rotor: Actor): void {
  const { board, bodies, row } = rotor;
  const range = rotor.number('range');
  const onlyCurrent = rotor.memory === 1;
  const nearestOnly = onlyCurrent || rotor.is('attacknearest');
  let nearest = Infinity;
  let x = 0;
  let y = 0;
  for (const prey of board.actors) {
    if (!isMortal(prey) || !prey.isFree || prey.isInvisible) continue;
    const distance = rotor.distanceTo(prey);
    if (
      distance >= range ||
      distance === 0 ||
      (onlyCurrent && prey.player !== board.players.current)
    )
      continue;
    if (!nearestOnly) {
      x += (prey.x - rotor.x) / distance;
      y += (prey.y - rotor.y) / distance;
    } else if (distance < nearest) {
      x = prey.x - rotor.x;
      y = prey.y - rotor.y;
    }
    nearest = Math.min(nearest, distance);
  }
  if (nearest === Infinity && rotor.is('gohome')) {
    x = bodies.homeX[row] - rotor.x;
    y = bodies.homeY[row] - rotor.y;
  }
  const length = math.hypot(x, y);
  const scale = rotor.number('force') / (length > NEAR ? length : 1);
  rotor.pull(x * scale, y * scale);
}

/** Rotors and spinning tops, which differ in size. */
export const rotor = actorFamily('rotor', {
  doc: 'Chases marbles in its range, and shatters them.',
  attributes: {
    range: { type: 'f64', default: 5, unit: 'tiles' },
    force: { type: 'f64', default: 10 },
    gohome: { type: 'bool', default: true, doc: 'With no prey, it returns to where it started.' },
    attacknearest: { type: 'bool', default: true, doc: 'Otherwise it heads between all in range.' },
    prefercurrent: {
      type: 'f64',
      min: 0,
      max: 1,
      doc: "The share of the time that it is after the current player's marble alone.",
    },
    ...actorFields,
  },
  placed(piece) {
    if (piece.is('prefercurrent')) piece.wait(0);
  },
  alarm(piece) {
    const { random } = piece.board.world;
    // A marble that a drop has turned into a rotor turns back.
    if (piece.get('was') !== undefined) return reshape(piece as Actor, piece.text('was'));
    piece.memory = Number(random.chance(piece.number('prefercurrent')));
    piece.wait(random.range(0.8, 1.6));
  },
  drive: hunt,
  met: (_, other) => void other.send('shatter'),
});

/** Gives an actor another kind, with that kind's size, where it is. */
export function reshape(actor: Actor, kind: string): void {
  const { board, bodies, row } = actor;
  actor.set({ was: actor.get('was') === undefined ? actor.kind.name : undefined });
  board.catalogue.assign(actor.id, board.catalogue.named(kind));
  bodies.radius[row] = actor.number('radius');
  actor.enter('idle');
  actor.announce('transform');
}
