import { system } from 'tickwork';
import { Attempt } from 'tickwork/level';
import type { Actor } from '../board/actor.ts';
import { untie } from '../board/bands.ts';
import type { Board } from '../board/board.ts';
import { inventoryOf, takeFrom } from '../board/inventory.ts';
import type { Piece } from '../board/piece.ts';
import { Players, TICK_RATE, Tile } from '../board/state.ts';
import { isMortal, smallBall } from '../families/actors/marble.ts';
import { Hollow } from '../families/items/hollow.ts';
import { Oxyd } from '../families/stones/oxyd.ts';
import { boardOf } from './the-board.ts';

const RESPAWN_SECONDS = 1.5;
const MEDITATION_TICKS = TICK_RATE;

function isDead({ state }: Piece): boolean {
  return state === 'dead';
}

/** The share of the oxyds that are open in pairs. */
function oxydProgress(board: Board): number {
  let all = 0;
  let paired = 0;
  for (const id of board.world.query(Oxyd).entities) {
    const stone = board.pieceOf(id) as Piece;
    if (!stone.isPlaced) continue;
    all++;
    if (stone.state === 'paired') paired++;
  }
  return all === 0 ? 0 : paired / all;
}

/** The share of the small balls that have come to rest, where an empty essential hollow counts as one more. */
function meditationProgress(board: Board): number {
  let needed = 0;
  let resting = 0;
  for (const actor of board.actors) if (actor.family === smallBall) needed++;
  if (needed === 0) return 0;
  let isLacking = false;
  for (const id of board.world.query(Hollow).entities) {
    const hollow = board.pieceOf(id) as Piece;
    if (!hollow.isPlaced) continue;
    if (hollow.partner && board.world.tick - hollow.memory >= MEDITATION_TICKS) resting++;
    else isLacking ||= hollow.is('essential');
  }
  return resting / (needed + Number(isLacking));
}

function spendLife(actor: Actor): void {
  const life = inventoryOf(actor.board, actor.player).find(
    ({ kind }) => kind.name === 'it-extralife',
  );
  if (!life) return;
  takeFrom(actor, life).remove();
  actor.enter('waiting', RESPAWN_SECONDS);
}

/** Whether the level cannot be won without an actor that is gone for good. */
function isMissed(lost: Actor): boolean {
  const { board } = lost;
  const sortOf = (actor: Actor): string =>
    `${actor.player} ${actor.get('essential_id') ?? actor.kind.name}`;
  const peers = board.actors.filter((actor) => sortOf(actor) === sortOf(lost));
  const needed = peers.filter((actor) => actor.number('essential') === 1).length;
  const left = peers.filter((actor) => !isDead(actor) && actor.number('essential') >= 0).length;
  const isMeditating =
    lost.family === smallBall && board.tagged(Oxyd).length === 0 && board.tagged(Hollow).length > 0;
  return lost.number('essential') === -1 || left < needed || isMeditating;
}

function canPlay(board: Board, player: number): boolean {
  const steered = board.actors.filter(
    (actor) => actor.number('controllers') & (1 << player) && actor.is('mouseforce'),
  );
  const own = steered.filter((actor) => actor.player === player);
  return (own.length > 0 ? own : steered.filter(isMortal)).some((actor) => !isDead(actor));
}

/** Brings marbles back, or changes turns. Says whether the attempt is lost. */
function mourn(board: Board): boolean {
  const { players, laws, actors } = board;
  if (laws.conserveLevel) actors.filter(isDead).forEach(spendLife);
  if (actors.filter(isDead).some(isMissed)) return true;
  if (canPlay(board, players.current)) return false;
  const mayChange = inventoryOf(board, players.current).some(
    ({ kind }) => kind.name === 'it-yinyang',
  );
  if (!mayChange || !canPlay(board, 1 - players.current)) return true;
  players.current = 1 - players.current;
  return false;
}

function celebrate(board: Board): void {
  const marbles = board.actors.filter((actor) => isMortal(actor) && actor.isFree);
  for (const marble of marbles) {
    untie(marble);
    marble.enter('leaving');
  }
  board.actors.at(0)?.announce('win');
}

/** Decides whether the level is won or lost, and spends extra lives. */
export const judge = system('judge', {
  stage: 'react',
  writes: [Attempt, Tile, Players],
  run({ world, resource }) {
    const attempt = resource(Attempt);
    if (attempt.outcome !== 'running') return;
    const board = boardOf(world);
    attempt.progress = Math.max(oxydProgress(board), meditationProgress(board));
    if (attempt.progress === 1) {
      attempt.outcome = 'finished';
      celebrate(board);
    } else if (board.actors.some(isDead) && mourn(board)) attempt.outcome = 'died';
  },
});
