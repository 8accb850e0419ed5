import { DIRECTIONS, isLevel, opposite, turned } from '../../board/directions.ts';
import type { Direction } from '../../board/directions.ts';
import { stoneFamily } from '../../board/family.ts';
import { toNumber } from '../../board/kind.ts';
import type { Piece } from '../../board/piece.ts';
import { push, slide } from '../../board/pushing.ts';
import { NOWHERE } from '../../board/state.ts';
import { actionFields, asDirection, directionField } from '../attributes.ts';

const TURN_SECONDS = 0.06;
const ARM_KINDS = ['st-turnstile-w', 'st-turnstile-s', 'st-turnstile-e', 'st-turnstile-n'];

/** The way of one arm: the corner that it sweeps, where it stops, and the corner beyond that. */
interface Sweep {
  readonly arm: Piece;
  readonly clockwise: boolean;
  readonly heading: Direction;
  readonly corner: number;
  readonly goal: number;
  readonly ahead: number;
}

function sweepsOf(pivot: Piece, clockwise: boolean): Sweep[] {
  const { board, cell } = pivot;
  return DIRECTIONS.flatMap((side) => {
    const arm = pivot.stoneTo(side);
    if (arm?.family !== turnstileArm || arm.direction !== side) return [];
    const heading = turned(side, clockwise);
    const goal = board.step(cell, heading);
    return [
      {
        arm,
        clockwise,
        heading,
        goal,
        corner: board.step(arm.cell, heading),
        ahead: board.step(goal, opposite(side)),
      },
    ];
  });
}

/** A green one shoves whoever is in its way. A red one takes its pusher along, and shatters the rest. */
function moveActors(
  pivot: Piece,
  sweeps: readonly Sweep[],
  pusher: Piece | undefined,
  pushed: Sweep | undefined,
): void {
  const { board } = pivot;
  for (const actor of board.actors) {
    const from = board.cellAt(actor.x, actor.y);
    const sweep = sweeps.find(({ corner, goal }) => from === corner || from === goal);
    const rides = actor === pusher && pushed && !pivot.is('green');
    const cell = rides ? pushed.corner : sweep && pivot.is('green') ? sweep.ahead : NOWHERE;
    if (cell !== NOWHERE) actor.warp(board.columnOf(cell) + 0.5, board.rowOf(cell) + 0.5);
    else if (sweep) actor.send('shatter');
    // Whoever is shoved into the arm of another turnstile turns that one too.
    for (const way of sweep && cell === sweep.ahead
      ? [turned(sweep.heading, sweep.clockwise), opposite(sweep.heading)]
      : []) {
      const next = board.stoneAt(cell);
      if (next?.family === turnstileArm) push(next, way, actor);
    }
  }
}

function turn(pivot: Piece, clockwise: boolean, pusher?: Piece, pushedArm?: Piece): void {
  const { board } = pivot;
  const sweeps = sweepsOf(pivot, clockwise);
  const isClear = (cell: number): boolean =>
    board.isVacant(cell) || sweeps.some(({ arm }) => arm.cell === cell);
  if (
    pivot.state !== 'idle' ||
    !sweeps.every(({ corner, goal }) => isClear(corner) && isClear(goal))
  )
    return;
  pivot.enter('active', TURN_SECONDS);
  for (const { arm } of sweeps) board.lift(arm);
  for (const { arm, heading, goal, corner } of sweeps) {
    board.catalogue.assign(arm.id, board.catalogue.named(ARM_KINDS[heading]));
    board.put(arm, goal);
    arm.direction = heading;
    for (const item of [board.itemAt(corner), board.itemAt(goal)])
      item?.family.crushed?.(item, arm);
  }
  moveActors(
    pivot,
    sweeps,
    pusher,
    sweeps.find(({ arm }) => arm === pushedArm),
  );
  board.players.moves++;
  pivot.announce('turn');
  pivot.signal(!clockwise);
}

/** The pivot. A green one has the attribute `green`. */
export const turnstile = stoneFamily('turnstile', {
  doc: 'The pivot of a turnstile, whose arms swing round when one is pushed. It tells its target of each turn.',
  attributes: actionFields,
  alarm: (pivot) => pivot.enter('idle'),
  messages: { signal: (pivot, value) => turn(pivot, toNumber(value) !== 1) },
});

/** It points away from its pivot, in its `direction`. */
export const turnstileArm = stoneFamily('turnstileArm', {
  doc: 'An arm of a turnstile. Without a pivot behind it, it slides.',
  attributes: { direction: directionField },
  stored: { direction: asDirection },
  movable: true,
  pushed(arm, direction, by) {
    const pivot = arm.stoneTo(opposite(arm.direction));
    if (pivot?.family !== turnstile) slide(arm, direction);
    else if (isLevel(direction) !== isLevel(arm.direction))
      turn(pivot, direction === turned(arm.direction), by, arm);
  },
});
