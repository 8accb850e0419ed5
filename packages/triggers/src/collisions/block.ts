import { component } from 'tickwork';
import type { Values } from 'tickwork';

const blockId = { type: 'u16', max: 9999, refers: 'block' } as const;

/** A rectangle whose overlaps the collision triggers notice. It needs a `Transform` too. */
export const CollisionBlock = component(
  'CollisionBlock',
  {
    id: { ...blockId, doc: 'Blocks that share a number count as one.' },
    dynamic: { type: 'bool', doc: 'Two blocks only collide if one of them has this.' },
  },
  {
    sparse: true,
    freezes: true,
    doc: 'An unseen square, 30 units wide before scaling, whose overlaps the collision triggers notice.',
  },
);

export const BLOCK_HALF_SIZE = 15;

/** Players are dynamic blocks, numbered just past the rest. */
export function blockOfPlayer(player: number): number {
  return blockId.max + player;
}

/** One number for two blocks, in either order. */
export function pairOf(a: number, b: number): number {
  return Math.max(a, b) * 0x4000 + Math.min(a, b);
}

/** The fields by which a trigger names the blocks that it is about. */
export const pairFields = {
  blockA: blockId,
  blockB: blockId,
  player1: { type: 'bool', doc: 'Player 1 takes the place of block A.' },
  player2: { type: 'bool', doc: 'Player 2 does. With both, either player counts.' },
  betweenPlayers: { type: 'bool', doc: 'The two players take the place of both blocks.' },
} as const;

export function pairsNamed(values: Values<typeof pairFields>): number[] {
  const { blockA, blockB, player1, player2, betweenPlayers } = values;
  if (betweenPlayers) return [pairOf(blockOfPlayer(1), blockOfPlayer(2))];
  const pairs: number[] = [];
  if (player1) pairs.push(pairOf(blockOfPlayer(1), blockB));
  if (player2) pairs.push(pairOf(blockOfPlayer(2), blockB));
  return pairs.length > 0 ? pairs : [pairOf(blockA, blockB)];
}
